package org.contend.hardware.statistics.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.contend.core.metric.Estimate;
import org.junit.jupiter.api.Test;

class EstimatorTest {
  private static final double[] ONES = {1, 1, 1, 1, 1};

  @Test
  void aPlainMeanHasStudentsInterval() {
    Estimate mean = estimate(List.of(), new double[] {1, 2, 3, 4, 5}, ONES);

    assertThat(mean.mean()).isEqualTo(3);
    assertThat(mean.halfWidth()).isCloseTo(2.776445 * Math.sqrt(2.5 / 5), within(1e-5));
  }

  @Test
  void aRatioIsOfTheSumsAndIsAbsentWithoutSamples() {
    assertThat(estimate(List.of(), new double[] {2, 0, 20, 4, 6}, new double[] {1, 0, 10, 2, 3}))
        .isEqualTo(new Estimate(2, 0));
    assertThat(new Estimator(5, 0.95, List.of()).ratio(ONES, new double[5])).isEmpty();
  }

  /** The intercept of the least-squares line, and its standard error, by the textbook formulas. */
  @Test
  void aControlGivesTheInterceptOfTheRegression() {
    double[] control = {-1, 0, 1, 2, 3};
    double[] values = {8, 11, 12, 13, 16};

    Estimate intercept = estimate(List.of(control), values, ONES);

    assertThat(intercept.mean()).isCloseTo(10.2, within(1e-12));
    assertThat(intercept.halfWidth())
        .isCloseTo(3.182446 * Math.sqrt(1.6 / 3 * (0.2 + 0.1)), within(1e-5));
  }

  @Test
  void aControlThatIsFarFromItsKnownMeanIsIgnored() {
    double[] values = {100, 101, 102, 103, 104};

    assertThat(estimate(List.of(values), values, ONES).mean()).isEqualTo(102);
  }

  private static Estimate estimate(
      List<double[]> controls, double[] numerators, double[] denominators) {
    return new Estimator(5, 0.95, controls)
        .ratio(numerators, denominators)
        .orElseThrow()
        .estimate();
  }
}
