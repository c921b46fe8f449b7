package org.contend.core.distribution;

import java.util.List;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/** Builds the three-point distribution on whole numbers that has a given mean and variance. */
final class MomentFit {
  private static final double ROUNDING = 1e-12;

  private MomentFit() {}

  static Table of(double mean, double cv, long min) {
    Require.time("min", (double) min);
    Require.between("mean", mean, (double) min, Limits.TIME);
    Require.between("cv", cv, 0, Limits.TIME);
    double variance = cv * cv * mean * mean;
    double excess = mean - min;
    if (excess == 0) {
      Require.that(variance == 0, "cv", "must be 0, because the mean is the least possible value");
      return Table.of(List.of(mean), List.of(1.0));
    }
    double fraction = excess - Math.floor(excess);
    double leastVariance = fraction * (1 - fraction);
    Require.that(
        variance >= leastVariance * (1 - ROUNDING),
        "cv",
        "whole numbers with mean "
            + Require.show(mean)
            + " need a cv of at least "
            + Require.show(Math.ceil(1e6 * Math.sqrt(leastVariance) / mean) / 1e6));
    double reach = Math.max(1, excess + variance / excess);
    Require.that(
        min + reach < Limits.TIME,
        "cv",
        "is too large: it needs times above " + Require.show(Limits.TIME));
    double step = Math.floor(reach);
    double near = Math.min(1, excess * (step + 1 - reach) / step);
    double far = excess * (reach - step) / (step + 1);
    double rest = 1 - near - far;
    return Table.of(
        List.of((double) min, min + step, min + step + 1),
        List.of(rest < ROUNDING ? 0 : rest, near, far));
  }
}
