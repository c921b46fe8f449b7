package org.contend.analytic.numerics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** The probabilities of a count with a single peak, over the range where they matter. */
public final class CountDistribution {
  /** Small enough to keep the chance of two requests when that of one is 10⁻²⁰. */
  private static final double NEGLIGIBLE = 1e-60;

  private final int first;
  private final double[] masses;

  /** Works outwards from the peak, so that nothing overflows; the ratio is P[k + 1] / P[k]. */
  private CountDistribution(int least, int peak, int most, IntToDoubleFunction ratio) {
    int low = peak;
    double lowest = 1;
    while (low > least && lowest / ratio.applyAsDouble(low - 1) > NEGLIGIBLE) {
      lowest /= ratio.applyAsDouble(--low);
    }
    DoubleStream.Builder weights = DoubleStream.builder();
    double total = 0;
    double weight = lowest;
    for (int k = low; k <= most && (k <= peak || weight > NEGLIGIBLE); k++) {
      weights.add(weight);
      total += weight;
      weight *= ratio.applyAsDouble(k);
    }
    first = low;
    masses = weights.build().toArray();
    for (int i = 0; i < masses.length; i++) {
      masses[i] /= total;
    }
  }

  public static CountDistribution binomial(int trials, double chance) {
    double odds = chance / (1 - chance);
    int peak = (int) Math.min(trials, Math.floor((trials + 1.0) * chance));
    return new CountDistribution(0, peak, trials, k -> odds * (trials - k) / (k + 1));
  }

  public static CountDistribution poisson(double mean) {
    return new CountDistribution(0, (int) mean, Integer.MAX_VALUE - 1, k -> mean / (k + 1));
  }

  /** How many of the modules are picked, if all ways to share out the requests are alike. */
  public static CountDistribution occupancy(int requests, int modules) {
    int most = Math.min(requests, modules);
    int peak = (int) Math.min(most, (requests + 1.0) * (modules + 1.0) / (requests + modules + 1));
    return new CountDistribution(
        1, peak, most, k -> (double) (modules - k) * (requests - k) / ((k + 1.0) * k));
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + masses.length - 1;
  }

  public double at(int count) {
    return count < first || count > last() ? 0 : masses[count - first];
  }

  public double expected(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += masses[i] * function.applyAsDouble(first + i);
    }
    return sum;
  }
}
