package org.contend.analytic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each closed form against the plain sum over the same distribution's values. */
class TimeTransformTest {
  static Stream<Distribution> times() {
    return Stream.of(
        Geometric.of(0.1, 0), Geometric.of(0.7, 3), new Exponential(2), Gamma.withCv(3, 0.5));
  }

  @ParameterizedTest
  @MethodSource("times")
  void aClosedFormIsTheSum(Distribution time) {
    TimeTransform closed = TimeTransform.of(time);
    Quadrature summed = Quadrature.of(time);

    assertThat(closed).isNotInstanceOf(Quadrature.class);
    assertThat(closed.shorterOfTwo()).isCloseTo(summed.shorterOfTwo(), withinPercentage(0.1));
    for (double s : new double[] {1e-9, 0.3, 5}) {
      assertThat(closed.transform(s)).isCloseTo(summed.transform(s), withinPercentage(1e-6));
      assertThat(closed.complement(s)).isCloseTo(summed.complement(s), withinPercentage(1e-6));
      assertThat(closed.remainder(s)).isCloseTo(summed.remainder(s), withinPercentage(1e-6));
      assertThat(Arrays.copyOf(closed.ticks(s, 40), 41))
          .containsExactly(Arrays.copyOf(summed.ticks(s, 40), 41), within(1e-8));
    }
  }
}
