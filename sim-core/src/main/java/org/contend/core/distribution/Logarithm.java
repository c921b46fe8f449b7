package org.contend.core.distribution;

/**
 * The natural logarithm for samplers. Math.log may differ in its last bit between JDKs, and the
 * repeatable ones of StrictMath and Commons Math take several times as long as this.
 */
final class Logarithm {
  private static final double LOG_OF_2 = 0.6931471805599453;
  private static final long ROOT_OF_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

  private Logarithm() {}

  /** ln x for a normal, positive x, to a few units in the last place. */
  static double of(double x) {
    // With x = 2^e m and m near 1, ln m = 2 artanh s for s = (m − 1)/(m + 1), and |s| < 0.172.
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - ROOT_OF_HALF) >> 52;
    double m = Double.longBitsToDouble(bits - (exponent << 52));
    double s = (m - 1) / (m + 1);
    double s2 = s * s;
    double s4 = s2 * s2;
    double odd = 1.0 / 3 + s4 * (1.0 / 7 + s4 * (1.0 / 11 + s4 * (1.0 / 15 + s4 * (1.0 / 19))));
    double even = 1.0 / 5 + s4 * (1.0 / 9 + s4 * (1.0 / 13 + s4 * (1.0 / 17)));
    return exponent * LOG_OF_2 + 2 * s * (1 + s2 * odd + s4 * even);
  }
}
