package org.contend.scenario.results;

import java.util.Map;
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
   */
  public record Change(Estimate estimate, OptionalDouble percent) {

    /** A change from the given baseline figure. */
    public static Change from(double baseline, Estimate estimate) {
      return new Change(estimate, SignificantDigits.percent(estimate.mean(), baseline));
    }
  }

  public Difference {
    metrics = Metric.ordered(metrics);
  }
}
