package org.contend.benchmark;

import java.math.BigDecimal;

/** The bound that a figure should keep. */
record Target(double bound, boolean isUpper) {
  static Target atMost(double bound) {
    return new Target(bound, true);
  }

  static Target atLeast(double bound) {
    return new Target(bound, false);
  }

  boolean isMetBy(double figure) {
    return isUpper ? figure <= bound : figure >= bound;
  }

  String describe() {
    String number = BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    return (isUpper ? "at most " : "at least ") + number;
  }
}
