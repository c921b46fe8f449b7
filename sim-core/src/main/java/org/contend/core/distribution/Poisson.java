package org.contend.core.distribution;

import java.util.Objects;
import org.contend.core.part.Require;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.PoissonDist;

/** {@code min} plus a Poisson count, with {@code mean} the mean of the sum. */
public final class Poisson implements Distribution {
  /** Up to here SSJ inverts from a table; beyond, a single draw takes thousands of steps. */
  private static final double LARGEST_RATE = 100_000;

  private final double mean;
  private final long min;
  private final @Nullable PoissonDist count;

  private Poisson(double mean, long min) {
    Require.time("min", (double) min);
    Require.between("mean", mean, (double) min, min + LARGEST_RATE);
    this.mean = mean;
    this.min = min;
    this.count = mean > min ? new PoissonDist(mean - min) : null;
  }

  /** The distribution from {@code min} up whose whole mean is {@code mean}. */
  public static Poisson of(double mean, long min) {
    return new Poisson(mean, min);
  }

  public long min() {
    return min;
  }

  @Override
  public String label() {
    return "poisson";
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean - min;
  }

  @Override
  public double quantile(double probability) {
    return (double) min + (count == null ? 0 : count.inverseFInt(probability));
  }

  @Override
  public double survival(double x) {
    if (x < min) {
      return 1;
    }
    return count == null ? 0 : count.barF((int) (Math.floor(x) - min + 1));
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poisson that && mean == that.mean && min == that.min;
  }

  @Override
  public int hashCode() {
    return Objects.hash(mean, min);
  }

  @Override
  public String toString() {
    return "Poisson[mean=" + mean + ", min=" + min + "]";
  }
}
