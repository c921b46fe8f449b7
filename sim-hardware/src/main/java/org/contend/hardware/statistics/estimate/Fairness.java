package org.contend.hardware.statistics.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Estimate;
import org.contend.hardware.statistics.measure.Tally;

/**
 * Jain's index of the processors' throughputs, (Σx)² / (N Σx²). Noise alone would make equal
 * processors look unequal, so the jackknife removes that bias and gives the interval.
 */
final class Fairness {
  private Fairness() {}

  static Optional<Estimate> of(List<Tally> tallies, Estimator estimator, double leastHalfWidth) {
    double[] grants = new double[tallies.get(0).grantsByProcessor.length];
    for (Tally tally : tallies) {
      Arrays.setAll(grants, processor -> grants[processor] + tally.grantsByProcessor[processor]);
    }
    double unevenness = unevenness(grants, new float[grants.length]);
    if (Double.isNaN(unevenness)) {
      return Optional.empty();
    }
    int size = tallies.size();
    double[] pseudoValues = new double[size];
    Arrays.setAll(
        pseudoValues,
        i -> size * unevenness - (size - 1) * unevenness(grants, tallies.get(i).grantsByProcessor));
    if (Arrays.stream(pseudoValues).anyMatch(Double::isNaN)) {
      return Optional.of(Estimate.withoutInterval(1 / unevenness));
    }
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return estimator
        .ratio(ones, pseudoValues)
        .map(fit -> fit.within(1).atLeast(leastHalfWidth).estimate());
  }

  /**
   * The inverse of the index, without one sample's grants; NaN if no grant is left. Noise adds to
   * the inverse in proportion, which is the kind of bias that the jackknife removes entirely.
   */
  private static double unevenness(double[] grants, float[] leftOut) {
    double sum = 0;
    double squares = 0;
    for (int processor = 0; processor < grants.length; processor++) {
      double kept = grants[processor] - leftOut[processor];
      sum += kept;
      squares += kept * kept;
    }
    return grants.length * squares / (sum * sum);
  }
}
