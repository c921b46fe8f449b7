package org.contend.scenario.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Cuts figures to ten significant digits, which hides differences in the last bits. */
final class SignificantDigits {

  private static final int SIGNIFICANT = 10;
  private static final double LEAST_WHOLE = 1e9;

  /** The largest power of ten that a double holds exactly. */
  private static final double LARGEST_SCALE = 1e22;

  private SignificantDigits() {}

  /** The nearest number of ten digits; from 10⁹ up the nearest whole one, so counts stay exact. */
  static double round(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value + 0.0;
    }
    for (double scale = 1; scale <= LARGEST_SCALE; scale *= 10) {
      if (Math.abs(value) * scale >= LEAST_WHOLE) {
        return Math.rint(value * scale) / scale;
      }
    }
    return Double.parseDouble(new BigDecimal(value, new MathContext(SIGNIFICANT)).toString());
  }

  /** The part as a percentage of the whole; absent where that is no finite number. */
  static OptionalDouble percent(double part, double whole) {
    double percent = 100 * part / whole;
    return Double.isFinite(percent) ? OptionalDouble.of(round(percent)) : OptionalDouble.empty();
  }
}
