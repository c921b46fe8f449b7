package org.contend.hardware.statistics.experiment;

import java.util.Optional;
import org.contend.hardware.machine.engine.Starter;

/**
 * What a search has shown of how a system gets to its steady state.
 *
 * @param warmup the time to leave out after each start
 * @param stagger how much more to leave out on average, so that no window keeps step with a period
 * @param apart how replications are to start apart, if runs that did so have met
 * @param seen what the search last measured, with its doubt if it gave up
 * @param fewestRuns how many starts a measurement needs, if they lead to different courses
 */
record Settling(
    Outcome outcome,
    double warmup,
    double stagger,
    Optional<Starter> apart,
    Measurement seen,
    int fewestRuns) {
  enum Outcome {
    /** From power-on, the system always comes to repeat the one period that was seen. */
    ONE_PERIOD,

    /** It comes to repeat one of several, by the luck of its first ties. */
    SEVERAL_PERIODS,

    /** Runs that started apart have forgotten how. */
    MET,

    /** They have not, so the intervals of what was seen take in every one of them. */
    APART
  }

  /** Whether further replications could tell no more than what was seen. */
  boolean isAnswer() {
    return outcome == Outcome.ONE_PERIOD || outcome == Outcome.APART;
  }
}
