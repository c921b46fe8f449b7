package org.contend.scenario.results;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;

/**
 * A point minus its baseline, from replications paired on common random numbers.
 *
 * @param baseline the compared variable's value at the baseline point
 * @param metrics the change in each metric of the whole system
 */
public record Difference(Object baseline, Map<Metric, Change> metrics) {

  /**
   * The change in one metric.
   *
   * @param estimate the difference and its own confidence interval
   * @param percent the difference as a percentage of the baseline; absent where that is 0
   * @param percentHalfWidth of the percentage's interval, which takes in the baseline's noise too
   */
  public record Change(Estimate estimate, OptionalDouble percent, OptionalDouble percentHalfWidth) {

    /** A change from the baseline figure; {@code ratioHalfWidth} is infinite for no interval. */
    public static Change from(double baseline, Estimate estimate, double ratioHalfWidth) {
      return new Change(
          estimate,
          SignificantDigits.percent(estimate.mean(), baseline),
          SignificantDigits.percent(ratioHalfWidth, 1));
    }

    /** The percentage, with its interval if it has one. */
    public Optional<Estimate> inPercent() {
      double halfWidth = percentHalfWidth.orElse(Double.POSITIVE_INFINITY);
      return percent.stream().mapToObj(mean -> new Estimate(mean, halfWidth)).findAny();
    }
  }

  public Difference {
    metrics = Metric.ordered(metrics);
  }
}
