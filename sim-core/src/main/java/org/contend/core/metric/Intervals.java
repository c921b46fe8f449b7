package org.contend.core.metric;

import java.util.List;
import org.contend.core.part.Internal;
import umontreal.ssj.probdist.StudentDist;

/** Student's confidence intervals. */
public final class Intervals {
  private Intervals() {}

  /** How many standard errors make the half-width; infinitely many with no degree of freedom. */
  @Internal
  public static double studentFactor(double confidence, int degreesOfFreedom) {
    if (degreesOfFreedom < 1) {
      return Double.POSITIVE_INFINITY;
    }
    // Rounding drops the last bits, which depend on the JDK's exp and log.
    return (float) StudentDist.inverseF(degreesOfFreedom, (1 + confidence) / 2);
  }

  /**
   * The difference of two means, {@code first} − {@code second}, from samples of which those at the
   * same position were run on common random numbers. One list may be longer than the other.
   */
  public static Estimate pairedDifference(
      List<Double> first, List<Double> second, double confidence) {
    double firstMean = mean(first);
    double secondMean = mean(second);
    int pairs = Math.min(first.size(), second.size());
    int length = Math.max(first.size(), second.size());
    if (pairs < 2) {
      return Estimate.withoutInterval(firstMean - secondMean);
    }
    // Each position adds an independent term to the difference, whether it holds one run or two.
    double variance = 0;
    for (int i = 0; i < length; i++) {
      double term = deviation(first, i, firstMean) - deviation(second, i, secondMean);
      variance += term * term;
    }
    return new Estimate(
        firstMean - secondMean, studentFactor(confidence, pairs - 1) * Math.sqrt(variance));
  }

  private static double mean(List<Double> samples) {
    return samples.stream().mapToDouble(sample -> sample).reduce(0, Double::sum) / samples.size();
  }

  private static double deviation(List<Double> samples, int position, double mean) {
    double size = samples.size();
    return position < size ? (samples.get(position) - mean) / Math.sqrt(size * (size - 1)) : 0;
  }
}
