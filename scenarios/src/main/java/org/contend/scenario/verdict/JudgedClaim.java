package org.contend.scenario.verdict;

/**
 * A statement of the source, put to the test.
 *
 * @param text the statement
 * @param found what the run showed, such as the worst error and its place
 * @param verdict the outcome
 * @param reason why it is known not to hold, or was not checked; otherwise empty
 */
public record JudgedClaim(String text, String found, Verdict verdict, String reason) {}
