package org.contend.analytic.numerics;

/** What happens at a module that each of n processors picks independently with chance q. */
public final class Collisions {
  private Collisions() {}

  /** The chance of at least one request: 1 − (1 − q)^n. */
  public static double requested(double n, double q) {
    return -StrictMath.expm1(n * StrictMath.log1p(-Math.min(1, q)));
  }

  /** The mean number of requests beyond the first: nq − (1 − (1 − q)^n), exact as q nears 0. */
  public static double losers(double n, double q) {
    if (n * q > 0.5) {
      return n == 1 ? 0 : n * q - requested(n, q);
    }
    double sum = 0;
    double term = n * q * (n - 1) * q / 2;
    for (int k = 2; sum + term != sum; k++) {
      sum += term;
      term *= -(n - k) * q / (k + 1);
    }
    return sum;
  }
}
