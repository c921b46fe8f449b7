package org.contend.core.distribution;

import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/** Every whole number from {@code min} to {@code max} alike, both included. */
public record DiscreteUniform(long min, long max) implements Distribution {
  public DiscreteUniform {
    Require.time("min", (double) min);
    Require.between("max", (double) max, (double) min, Limits.TIME);
  }

  @Override
  public String label() {
    return "uniform";
  }

  @Override
  public double mean() {
    return (min + max) / 2.0;
  }

  @Override
  public double variance() {
    return (size() * size() - 1) / 12;
  }

  @Override
  public double quantile(double probability) {
    return Math.min((double) max, min + Math.floor(probability * size()));
  }

  @Override
  public double survival(double x) {
    return x < min ? 1 : Math.max(0, max - Math.floor(x)) / size();
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  private double size() {
    return max - min + 1.0;
  }
}
