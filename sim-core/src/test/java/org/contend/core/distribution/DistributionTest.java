package org.contend.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
  static Stream<Distribution> distributions() {
    return Stream.of(
        new Constant(3),
        Geometric.of(0.25, 0),
        Geometric.of(1, 1),
        Geometric.withMean(10, 1),
        new DiscreteUniform(2, 7),
        Poisson.of(3.5, 1),
        Poisson.of(2, 2),
        Table.of(List.of(5.0, 1.0, 5.0, 9.0), List.of(0.25, 0.5, 0.25, 0.0)),
        Table.withMoments(2.5, 0.7, 0),
        new ContinuousUniform(1, 4),
        new Exponential(2),
        Gamma.erlang(2, 4),
        new Lognormal(3, 0.5));
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void theQuantilesHaveTheStatedMoments(Distribution distribution) {
    int points = 20_000;
    double[] values =
        IntStream.range(0, points)
            .mapToDouble(i -> distribution.quantile((i + 0.5) / points))
            .toArray();

    assertThat(Arrays.stream(values).sum() / points)
        .isCloseTo(distribution.mean(), withinPercentage(0.05));
    assertThat(Arrays.stream(values).map(x -> x * x).sum() / points)
        .isCloseTo(distribution.secondMoment(), withinPercentage(0.2));
    assertThat(Arrays.stream(values).allMatch(x -> x == Math.rint(x)))
        .isEqualTo(distribution.isWhole());
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void survivalIsTheInverseOfTheQuantile(Distribution distribution) {
    for (double probability : new double[] {0.013, 0.4, 0.77, 0.999}) {
      double value = distribution.quantile(probability);

      assertThat(distribution.survival(value)).isLessThanOrEqualTo(1 - probability + 1e-9);
      assertThat(distribution.survival(value - 1e-6)).isGreaterThan(1 - probability - 1e-9);
    }
  }

  @Test
  void theSamplersLogarithmIsAccurateOverItsWholeRange() {
    for (double x = 0x1p-53; x < 1e6; x *= 1.0007) {
      assertThat(Logarithm.of(x))
          .isCloseTo(StrictMath.log(x), within(4 * Math.ulp(StrictMath.log(x))));
    }
    assertThat(Logarithm.of(1)).isZero();
  }

  @Test
  void momentsLiveOnThreeWholeValues() {
    Table table = Table.withMoments(4, 2, 1);

    assertThat(table.values()).containsExactly(1.0, 25.0, 26.0);
    assertThat(table.mean()).isCloseTo(4, within(1e-12));
    assertThat(table.variance()).isCloseTo(64, within(1e-10));
    assertThat(Table.withMoments(4, 0, 1).isAlways(4)).isTrue();
  }

  @Test
  void aCvTooSmallForItsMeanIsRefusedWithTheLeastThatWorks() {
    assertThatThrownBy(() -> Table.withMoments(2.5, 0.1, 1))
        .hasMessage("cv: whole numbers with mean 2.5 need a cv of at least 0.2");
    assertThat(Table.withMoments(2.5, 0.2, 1).values()).containsExactly(2.0, 3.0);
  }

  @Test
  void impossibleParametersAreRefusedByKey() {
    assertThatThrownBy(() -> Geometric.of(Double.NaN, 0)).hasMessage("p: must be above 0, not NaN");
    assertThatThrownBy(() -> Geometric.withMean(0.5, 1))
        .hasMessage("mean: must be at least 1, not 0.5");
    assertThatThrownBy(() -> Table.of(List.of(1.0, 2.0), List.of(0.5, 0.4)))
        .hasMessage("probabilities: the probabilities sum to 0.9, not to 1");
  }
}
