package org.contend.analytic.boguslavsky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.contend.analytic.numerics.CountDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkJoinTest {
  @ParameterizedTest
  @CsvSource({"2, 0.3", "8, 5", "9, 5", "9, 12", "16, 0.01", "40, 30"})
  void aForkTakesAsLongAsThePapersRecursionSays(int parts, double wait) {
    double w = 1 / (1 + wait);
    double[] cycles = new double[parts + 1];
    for (int left = 1; left <= parts; left++) {
      CountDistribution served = CountDistribution.binomial(left, w);
      int all = left;
      cycles[left] = (1 + served.expected(j -> cycles[all - j])) / (1 - served.at(0));
    }

    assertThat(1 + ForkJoin.delay(parts, wait)).isCloseTo(cycles[parts], withinPercentage(1e-7));
  }
}
