package org.contend.scenario;

/**
 * A scenario's {@code compare} key: each point is set against the one where a variable has its
 * baseline value, and all else is equal.
 */
public record Comparison(String variable, Object baseline) {}
