package org.contend.scenario.ask.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A number as a source prints it.
 *
 * @param text its digits
 * @param value what they say
 * @param rounding half a unit of the last digit; 0 for a whole number or a formula
 */
record PrintedNumber(String text, double value, double rounding) {
  private static final Pattern LITERAL =
      Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

  /** The number, unless the text is something else, such as a formula. */
  static Optional<PrintedNumber> literal(String text) {
    if (!LITERAL.matcher(text).matches()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(text);
    double rounding = text.contains(".") ? number.ulp().doubleValue() / 2 : 0;
    return Optional.of(new PrintedNumber(text, number.doubleValue(), rounding));
  }

  static PrintedNumber exact(double value) {
    return new PrintedNumber(
        new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString(), value, 0);
  }

  /** Unlike {@link #rounding}, this takes a whole number as rounded too. */
  double halfLastDigit() {
    return new BigDecimal(text).ulp().doubleValue() / 2;
  }

  /** The share that this many percent make. */
  PrintedNumber asShare() {
    String digits = new BigDecimal(text).movePointLeft(2).toPlainString();
    return new PrintedNumber(digits, value / 100, rounding / 100);
  }
}
