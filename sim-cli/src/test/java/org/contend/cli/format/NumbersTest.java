package org.contend.cli.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.contend.core.metric.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "2.62104, 0.00213, 2.6210 ± 0.0021",
    "9.6261, 0.0996, 9.63 ± 0.10",
    "12345.6, 130.2, 12346 ± 130",
    "-0.0634, 0.0012, -0.0634 ± 0.0012",
    "-0.00001, 0.02, 0.000 ± 0.020",
    "0.9999999, 2.4e-7, 1.00000 ± 0.00001",
    "1, 0, 1 ± 0",
    "6, 1, 6 ± 1",
    "0.75, 1e-17, 0.75 ± 0",
    "1.2345e-11, 3.4e-14, 1.2345e-11 ± 3.4e-14",
    "17, Infinity, 17",
    "1200, Infinity, 1200"
  })
  void takesDigitsFromTheInterval(double mean, double halfWidth, String text) {
    assertThat(Numbers.estimate(new Estimate(mean, halfWidth))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "2.620968, 2.6210, 2.621",
    "0, 0, 0",
    "9.99999, 10.000, 10",
    "100, 100.00, 100",
    "1234567.8, 1234568, 1234568",
    "0.00012, 0.00012000, 0.00012",
    "2.5e-10, 2.5000e-10, 2.5e-10",
    "1e20, 1.0000e20, 1e20"
  })
  void givesOtherValuesFiveDigits(double value, String full, String brief) {
    assertThat(Numbers.value(value)).isEqualTo(full);
    assertThat(Numbers.brief(value)).isEqualTo(brief);
  }

  @ParameterizedTest
  @CsvSource({"0.424, +0.42%", "-0.001, 0.00%", "-9.996, -10.0%", "127.4, +127%", "3e20, +3e20%"})
  void signsPercentages(double percent, String text) {
    assertThat(Numbers.signedPercent(percent)).isEqualTo(text);
  }

  @Test
  void countsThings() {
    assertThat(Numbers.count(1, "bus")).isEqualTo("1 bus");
    assertThat(Numbers.count(100, "bus")).isEqualTo("100 buses");
    assertThat(Numbers.count(1_234_567, "point")).isEqualTo("1,234,567 points");
    assertThat(Numbers.percent(0.999)).isEqualTo("99.9%");
  }
}
