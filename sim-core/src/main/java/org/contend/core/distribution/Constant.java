package org.contend.core.distribution;

import org.contend.core.part.Require;

/** The same time, every time. */
public record Constant(double value) implements Distribution {
  public Constant {
    Require.time("value", value);
  }

  @Override
  public String label() {
    return "constant";
  }

  @Override
  public double mean() {
    return value;
  }

  @Override
  public double variance() {
    return 0;
  }

  @Override
  public double quantile(double probability) {
    return value;
  }

  @Override
  public double survival(double x) {
    return x < value ? 1 : 0;
  }

  @Override
  public boolean isWhole() {
    return value == Math.rint(value);
  }
}
