package org.contend.scenario.ask.published;

import java.util.HashMap;
import java.util.Map;
import org.contend.core.metric.Intervals;

/** How far chance can part two figures, at one level of confidence. */
final class SamplingError {
  /** The chance that a scenario whose figures are all right is still found to differ. */
  private static final double FALSE_ALARM = 0.001;

  /** The level at which a source is taken to state its intervals. */
  private static final double STATED_CONFIDENCE = 0.95;

  private static final int MANY_DEGREES = 100_000;

  private final double confidence;
  private final Map<Integer, Double> factors = new HashMap<>();
  private final double statedFactor;

  private SamplingError(double confidence) {
    this.confidence = confidence;
    this.statedFactor =
        factor(MANY_DEGREES) / Intervals.studentFactor(STATED_CONFIDENCE, MANY_DEGREES);
  }

  /** Bonferroni's allowance for each of so many comparisons with a simulation. */
  static SamplingError among(long comparisons) {
    return new SamplingError(1 - FALSE_ALARM / (double) Math.max(1, comparisons));
  }

  /** For a cell that was singled out beforehand, which needs no allowance for the others. */
  static SamplingError alone() {
    return new SamplingError(STATED_CONFIDENCE);
  }

  /** For our simulation against an exact figure. */
  double of(Observation observation) {
    return observation.standardError() * factor(observation.degreesOfFreedom());
  }

  /** For our simulation against an independent one with this half-width. */
  double of(Observation observation, double statedHalfWidth) {
    return StrictMath.hypot(of(observation), statedFactor * statedHalfWidth);
  }

  private double factor(int degreesOfFreedom) {
    return factors.computeIfAbsent(
        degreesOfFreedom, degrees -> Intervals.studentFactor(confidence, degrees));
  }
}
