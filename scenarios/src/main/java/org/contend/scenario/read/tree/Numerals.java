package org.contend.scenario.read.tree;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them. A whole number is a {@code Long}, any other a {@code Double}. */
public final class Numerals {
  /** An unsigned number: {@code 4}, {@code 1_000}, {@code .5}, {@code 1e6}, {@code 5%}, 0x40. */
  public static final Pattern UNSIGNED =
      Pattern.compile(
          "0[xX][0-9a-fA-F][0-9a-fA-F_]*+"
              + "|(?:[0-9][0-9_]*+\\.?+[0-9_]*+|\\.[0-9][0-9_]*+)(?:[eE][-+]?[0-9]{1,4}+)?+(?:\\h*+%)?");

  private static final int LONGEST = 400;
  private static final double EXACT = 0x1p53;
  private static final MathContext TRUSTED = new MathContext(15);
  private static final int SHORT = 11;

  private Numerals() {}

  /** The finite number that the whole text spells, or null. Leading zeros mean nothing. */
  public static @Nullable Number parse(String text) {
    boolean negative = text.startsWith("-");
    String body = negative || text.startsWith("+") ? text.substring(1) : text;
    if (body.length() > LONGEST || !UNSIGNED.matcher(body).matches()) {
      return null;
    }
    BigDecimal exact = negative ? decimal(body).negate() : decimal(body);
    double value = Double.parseDouble(exact.toString());
    if (!Double.isFinite(value)) {
      return null;
    }
    if (Math.abs(value) >= EXACT && exact.toBigInteger().bitLength() < Long.SIZE) {
      return exact.longValue();
    }
    return of(value);
  }

  /** A finite value as a {@code Long} where it is whole and fits one. */
  public static Number of(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
      return (long) value;
    }
    return value;
  }

  /**
   * The result of arithmetic, without the rounding error that hides a short decimal such as 0.3.
   */
  public static Number tidy(double value) {
    if (value == Math.rint(value) || Math.abs(value) > 1e12) {
      return of(value);
    }
    BigDecimal rounded = new BigDecimal(value, TRUSTED).stripTrailingZeros();
    return of(rounded.precision() <= SHORT ? Double.parseDouble(rounded.toString()) : value);
  }

  /** With commas between the thousands. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Text that reads back as the same number and, unlike Java's own, is the same on every JDK. */
  public static String text(Number number) {
    if (number instanceof Long) {
      return number.toString();
    }
    double value = number.doubleValue();
    for (int digits = TRUSTED.getPrecision(); ; digits++) {
      String text = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toString();
      if (Double.parseDouble(text) == value) {
        return text.replace("E+", "e").replace('E', 'e');
      }
    }
  }

  private static BigDecimal decimal(String unsigned) {
    String digits = unsigned.replace("_", "");
    if (digits.startsWith("0x") || digits.startsWith("0X")) {
      return new BigDecimal(new BigInteger(digits.substring(2), 16));
    }
    if (digits.endsWith("%")) {
      return new BigDecimal(Spelling.trim(digits.replace('%', ' '))).movePointLeft(2);
    }
    return new BigDecimal(digits);
  }
}
