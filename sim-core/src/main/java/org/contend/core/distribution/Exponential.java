package org.contend.core.distribution;

import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/** The memoryless distribution of asynchronous timing. */
public record Exponential(double mean) implements Distribution {
  public Exponential {
    Require.positive("mean", mean, Limits.TIME);
  }

  /** The distribution with mean 1 / {@code rate}. */
  public static Exponential withRate(double rate) {
    Require.positive("rate", rate, Double.MAX_VALUE);
    Require.between("rate", rate, 1 / Limits.TIME, Double.MAX_VALUE);
    return new Exponential(Math.min(Limits.TIME, 1 / rate));
  }

  @Override
  public String label() {
    return "exponential";
  }

  @Override
  public double variance() {
    return mean * mean;
  }

  @Override
  public double quantile(double probability) {
    return Math.abs(mean * Logarithm.of(1 - probability));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : StrictMath.exp(-x / mean);
  }

  @Override
  public boolean isWhole() {
    return false;
  }
}
