package org.contend.hardware.statistics.experiment;

import org.contend.core.distribution.Distribution;

/**
 * How heavy a distribution's tail is. For a long time that occurs once in L draws, the kurtosis is
 * about L and the reach is about that long time.
 *
 * @param kurtosis E(X − μ)⁴ / σ⁴, or 0 for a constant
 * @param reach the mean plus the size of the deviations that carry the fourth moment
 */
record Tail(double kurtosis, double reach) {
  private static final int HALVINGS = 50;
  private static final int POINTS_A_HALVING = 4;

  /** Integrates over the quantiles, in slices that halve toward the top. */
  static Tail of(Distribution distribution) {
    double mean = distribution.mean();
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int halving = 0; halving < HALVINGS && distribution.variance() > 0; halving++) {
      double above = Math.scalb(1.0, -halving);
      double slice = above / 2 / POINTS_A_HALVING;
      for (int point = 0; point < POINTS_A_HALVING; point++) {
        double deviation =
            Math.abs(distribution.quantile(1 - above + (point + 0.5) * slice) - mean);
        second += slice * deviation * deviation;
        third += slice * deviation * deviation * deviation;
        fourth += slice * deviation * deviation * deviation * deviation;
      }
    }
    // Floats drop the last bits of a library's quantiles, which may vary with the JDK.
    return fourth > 0
        ? new Tail((float) (fourth / (second * second)), (float) (mean + fourth / third))
        : new Tail(0, mean);
  }
}
