package org.contend.core.distribution;

import java.util.Objects;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.jspecify.annotations.Nullable;

/** P[X = min + k] = p(1 − p)^k: the wait for a success that each cycle brings with chance p. */
public final class Geometric implements Distribution {
  private final double p;
  private final long min;
  private final double logOfFailure;

  private Geometric(double p, long min) {
    Require.positive("p", p, 1);
    Require.between("p", p, 1 / (Limits.TIME + 1), 1);
    Require.time("min", (double) min);
    this.p = p;
    this.min = min;
    this.logOfFailure = StrictMath.log1p(-p);
  }

  /** The distribution from {@code min} up, with success probability {@code p}. */
  public static Geometric of(double p, long min) {
    return new Geometric(p, min);
  }

  /** The distribution from {@code min} up whose whole mean is {@code mean}. */
  public static Geometric withMean(double mean, long min) {
    Require.between("mean", mean, (double) min, Limits.TIME);
    return new Geometric(1 / (mean - min + 1), min);
  }

  public double p() {
    return p;
  }

  public long min() {
    return min;
  }

  @Override
  public String label() {
    return "geometric";
  }

  @Override
  public double mean() {
    return min + (1 - p) / p;
  }

  @Override
  public double variance() {
    return (1 - p) / (p * p);
  }

  @Override
  public double quantile(double probability) {
    return min + Math.floor(Logarithm.of(1 - probability) / logOfFailure);
  }

  @Override
  public double survival(double x) {
    return x < min ? 1 : StrictMath.exp((Math.floor(x) - min + 1) * logOfFailure);
  }

  @Override
  public double probability(long value) {
    return value < min ? 0 : p * survival(value - 1.0);
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geometric that && p == that.p && min == that.min;
  }

  @Override
  public int hashCode() {
    return Objects.hash(p, min);
  }

  @Override
  public String toString() {
    return "Geometric[p=" + p + ", min=" + min + "]";
  }
}
