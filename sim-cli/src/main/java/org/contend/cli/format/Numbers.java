package org.contend.cli.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.contend.core.metric.Estimate;
import org.contend.scenario.read.tree.Numerals;

/** Writes numbers with as many digits as they deserve, alike in every locale. */
public final class Numbers {
  static final String PLUS_MINUS = " ± ";

  private static final int SIGNIFICANT_DIGITS = 5;
  private static final int MOST_DIGITS = 6;
  private static final int MOST_DECIMALS = 9;

  private Numbers() {}

  /** The half-width to two digits and the mean to the same place: {@code 2.6210 ± 0.0021}. */
  public static String estimate(Estimate estimate) {
    if (!estimate.hasInterval()) {
      return brief(estimate.mean());
    }
    String halfWidth = isExact(estimate) ? "0" : toPlaceOf(shownHalfWidth(estimate), estimate);
    return mean(estimate) + PLUS_MINUS + halfWidth;
  }

  /** The mean alone, with the digits that its interval gives it. */
  public static String mean(Estimate estimate) {
    return estimate.hasInterval() && !isExact(estimate)
        ? toPlaceOf(estimate.mean(), estimate)
        : brief(estimate.mean());
  }

  /** A model's value with the same decimals as the estimate that it stands beside. */
  public static String beside(double value, Estimate estimate) {
    return estimate.hasInterval() && !isExact(estimate) ? toPlaceOf(value, estimate) : value(value);
  }

  /** Five significant digits, trailing zeros included: {@code 2.6210}. */
  public static String value(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    int decimals = decimalsFor(value, SIGNIFICANT_DIGITS);
    return decimals > MOST_DECIMALS || Math.abs(value) >= 1e15
        ? scientific(value, SIGNIFICANT_DIGITS)
        : fixed(value, decimals);
  }

  /** Up to five significant digits, without trailing zeros: {@code 0.25}. */
  public static String brief(double value) {
    String text = value(value);
    return text.indexOf('.') < 0 ? text : text.replaceFirst("\\.?0*(e.*)?$", "$1");
  }

  /** So many decimals, or none if that is negative. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value)
        .setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
        .toPlainString();
  }

  /** A difference in percent: {@code +0.42%}, {@code -12.3%}. */
  public static String signedPercent(double percent) {
    double size = Math.abs(percent);
    if (!(size < 1e6)) {
      return (percent > 0 ? "+" : "") + brief(percent) + "%";
    }
    String digits = fixed(size, size < 9.995 ? 2 : size < 99.95 ? 1 : 0);
    return (digits.equals("0.00") ? "" : percent < 0 ? "-" : "+") + digits + "%";
  }

  /** A share as a percentage, with every digit that a user may have given: {@code 99.9%}. */
  public static String percent(double share) {
    BigDecimal percent = new BigDecimal(100 * share).round(new MathContext(14));
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  /** A whole number with its thousands apart: {@code 1,024}. */
  public static String count(long count) {
    return Numerals.grouped(count);
  }

  /** A count and its regular noun: {@code 1 module}, {@code 2 buses}. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Whether the interval is no more than the rounding of a figure that never varied. */
  private static boolean isExact(Estimate estimate) {
    return estimate.halfWidth() <= 1e-12 * Math.abs(estimate.mean());
  }

  private static String toPlaceOf(double value, Estimate estimate) {
    int decimals = decimalsOf(estimate);
    if (decimals <= MOST_DECIMALS || value == 0) {
      return value == 0 && decimals > MOST_DECIMALS ? "0" : fixed(value, decimals);
    }
    int digits = Math.max(1, decimals - decimalsFor(value, 0));
    return Math.abs(value) < 1e-3 ? scientific(value, digits) : fixed(value, decimals);
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  private static int decimalsOf(Estimate estimate) {
    if (isWhole(estimate.mean()) && isWhole(estimate.halfWidth())) {
      return 0;
    }
    int decimals = decimalsFor(estimate.halfWidth(), 2);
    return estimate.mean() == 0
        ? decimals
        : Math.min(decimals, decimalsFor(estimate.mean(), MOST_DIGITS));
  }

  /** An interval too narrow for the digits of its mean is rounded up, and never shown as 0. */
  private static double shownHalfWidth(Estimate estimate) {
    double lastPlace =
        BigDecimal.ONE.movePointLeft(Math.max(0, decimalsOf(estimate))).doubleValue();
    return Math.max(estimate.halfWidth(), lastPlace);
  }

  private static int decimalsFor(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    return digits - rounded.precision() + rounded.scale();
  }

  private static String scientific(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded
            .movePointLeft(exponent)
            .setScale(digits - 1, RoundingMode.HALF_UP)
            .toPlainString()
        + "e"
        + exponent;
  }
}
