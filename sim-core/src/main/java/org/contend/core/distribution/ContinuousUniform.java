package org.contend.core.distribution;

import org.contend.core.part.Limits;
import org.contend.core.part.Require;

/** Every real number from {@code min} to {@code max} alike. */
public record ContinuousUniform(double min, double max) implements Distribution {
  public ContinuousUniform {
    Require.time("min", min);
    Require.between("max", max, min, Limits.TIME);
  }

  @Override
  public String label() {
    return "uniform";
  }

  @Override
  public double mean() {
    return (min + max) / 2;
  }

  @Override
  public double variance() {
    return (max - min) * (max - min) / 12;
  }

  @Override
  public double quantile(double probability) {
    return min + probability * (max - min);
  }

  @Override
  public double survival(double x) {
    if (x >= max) {
      return 0;
    }
    return x <= min ? 1 : (max - x) / (max - min);
  }

  @Override
  public boolean isWhole() {
    return false;
  }
}
