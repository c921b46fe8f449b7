package org.contend.cli.published;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.contend.cli.text.Numbers;
import org.contend.core.metric.Estimate;
import org.contend.scenario.verdict.Check;
import org.contend.scenario.verdict.Entry;

/** Writes our figures with at most two decimals more than the printed ones beside them. */
final class Digits {
  private static final int EXTRA_DECIMALS = 2;

  private Digits() {}

  static String estimate(Entry entry) {
    String halfWidth = halfWidth(entry);
    return halfWidth.isEmpty() ? mean(entry) : mean(entry) + " ± " + halfWidth;
  }

  static String mean(Entry entry) {
    return entry
        .simulated()
        .map(estimate -> cut(Numbers.mean(estimate), estimate.mean(), entry, RoundingMode.HALF_UP))
        .orElse("");
  }

  static String halfWidth(Entry entry) {
    return entry
        .simulated()
        .filter(Estimate::hasInterval)
        .map(
            estimate -> {
              String both = Numbers.estimate(estimate);
              String usual = both.substring(both.lastIndexOf(' ') + 1);
              return cut(usual, estimate.halfWidth(), entry, RoundingMode.UP);
            })
        .orElse("");
  }

  static String model(Entry entry, double value) {
    return cut(Numbers.value(value), value, entry, RoundingMode.HALF_UP);
  }

  private static String cut(String usual, double value, Entry entry, RoundingMode rounding) {
    int printed =
        entry.checks().stream()
            .filter(check -> check.kind() != Check.Kind.ERROR)
            .mapToInt(check -> new BigDecimal(check.printed()).scale())
            .max()
            .orElse(0);
    int most = Math.max(EXTRA_DECIMALS, printed) + EXTRA_DECIMALS;
    return printed <= 0 || new BigDecimal(usual).scale() <= most
        ? usual
        : new BigDecimal(value).setScale(most, rounding).toPlainString();
  }
}
