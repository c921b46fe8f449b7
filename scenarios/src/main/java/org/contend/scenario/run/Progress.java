package org.contend.scenario.run;

/**
 * How far a run has come.
 *
 * @param finished points that have a result, reused and failed ones included
 * @param reused points that were found in the store
 * @param total points in the run
 * @param shareDone from 0 to 1, counting what is done of the points under way
 */
public record Progress(int finished, int reused, int total, double shareDone) {}
