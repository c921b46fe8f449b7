package org.contend.analytic.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Generating functions as arrays of their first coefficients. */
public final class PowerSeries {
  private static final double NEGLIGIBLE = 1e-17;

  /** Under the lightest load, the chance of two requests is still the whole queue. */
  private static final int ALWAYS_KEPT = 3;

  private PowerSeries() {}

  /**
   * The binomial series of (1 + h(z − 1))^(mean/h), whose exponent need not be whole; at h = 0, the
   * Poisson series. It converges only for h below ½.
   */
  public static double[] arrivals(double mean, double h, int most) {
    DoubleStream.Builder series = DoubleStream.builder();
    double term = StrictMath.exp(h == 0 ? -mean : mean / h * StrictMath.log1p(-h));
    for (int k = 0; k < most && (k < ALWAYS_KEPT + mean || Math.abs(term) > NEGLIGIBLE); k++) {
      series.add(term);
      term *= (mean - k * h) / ((1 - h) * (k + 1));
    }
    return series.build().toArray();
  }

  public static double[] power(double[] series, int exponent, int most) {
    if (exponent == 1) {
      return series;
    }
    double[] half = power(series, exponent / 2, most);
    double[] even = product(half, half, most);
    return exponent % 2 == 0 ? even : product(even, series, most);
  }

  public static double[] product(double[] left, double[] right, int most) {
    double[] product = new double[Math.min(most, left.length + right.length - 1)];
    for (int i = 0; i < Math.min(left.length, product.length); i++) {
      int end = Math.min(right.length, product.length - i);
      for (int j = 0; j < end; j++) {
        product[i + j] += left[i] * right[j];
      }
    }
    int length = product.length;
    while (length > ALWAYS_KEPT && Math.abs(product[length - 1]) < NEGLIGIBLE) {
      length--;
    }
    return Arrays.copyOf(product, length);
  }
}
