package org.contend.hardware.statistics.estimate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.contend.hardware.statistics.measure.Histogram;

/** A histogram as a cumulative weight, which rises in a straight line through each of its bins. */
final class Cdf {
  private final double[] least;
  private final double[] greatest;

  /** The weight before each bin, and then the whole weight. */
  private final double[] before;

  Cdf(Histogram histogram) {
    DoubleStream.Builder leasts = DoubleStream.builder();
    DoubleStream.Builder greatests = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder().add(0);
    histogram.forEach(
        (from, to, weight) -> {
          leasts.add(from);
          greatests.add(to);
          weights.add(weight);
        });
    least = leasts.build().toArray();
    greatest = greatests.build().toArray();
    before = weights.build().toArray();
    for (int bin = 1; bin < before.length; bin++) {
      before[bin] += before[bin - 1];
    }
  }

  double total() {
    return before[least.length];
  }

  double maximum() {
    return greatest[least.length - 1];
  }

  /** The weight of the values below {@code value}. */
  double weightBelow(double value) {
    int bin = firstNotBelow(greatest, value);
    if (bin == least.length || value <= least[bin]) {
      return before[bin];
    }
    double part = (value - least[bin]) / (greatest[bin] - least[bin]);
    return before[bin] + part * (before[bin + 1] - before[bin]);
  }

  /** The least value that this share of the weight does not exceed. */
  double quantile(double share) {
    double weight = Math.max(0, Math.min(1, share)) * total();
    int bin = Math.max(0, firstNotBelow(before, weight) - 1);
    double part = (weight - before[bin]) / (before[bin + 1] - before[bin]);
    return least[bin] + part * (greatest[bin] - least[bin]);
  }

  private static int firstNotBelow(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found : -found - 1;
  }
}
