package org.contend.core.metric;

import org.contend.core.part.Require;

/**
 * A simulated figure and the half-width of its confidence interval. The half-width is infinite
 * where there is no interval: for a single replication, or for a maximum.
 */
public record Estimate(double mean, double halfWidth) {
  public Estimate {
    Require.that(Double.isFinite(mean), "mean", "must be a finite number");
    Require.that(halfWidth >= 0, "half_width", "cannot be negative");
  }

  /** A figure that has no interval. */
  public static Estimate withoutInterval(double mean) {
    return new Estimate(mean, Double.POSITIVE_INFINITY);
  }

  public boolean hasInterval() {
    return Double.isFinite(halfWidth);
  }

  public double lower() {
    return mean - halfWidth;
  }

  public double upper() {
    return mean + halfWidth;
  }

  public boolean contains(double value) {
    return Math.abs(value - mean) <= halfWidth;
  }

  /** The half-width as a share of the mean; 0 for an exact 0. */
  public double relativeHalfWidth() {
    return halfWidth == 0 ? 0 : halfWidth / Math.abs(mean);
  }
}
