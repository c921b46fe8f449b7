package org.contend.hardware.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.contend.core.distribution.ContinuousUniform;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Goodness of fit and independence. Each check has a false-alarm rate of 10⁻⁵ or less. */
class SamplingTest {
  private static final double LEVEL = 1e-5;
  private static final int DRAWS = 1 << 20;

  private final Streams streams = new Streams(1, 0, 0);
  private final Generator random = streams.of(Purpose.THINK);

  static Stream<Distribution> distributions() {
    return Stream.of(
        Geometric.of(0.1, 1),
        Geometric.of(1e-5, 0),
        new DiscreteUniform(3, 9),
        new DiscreteUniform(0, 100_000),
        Poisson.of(4.5, 1),
        Table.withMoments(4, 2, 1),
        Table.of(List.of(1.0, 4097.0, 1e6), List.of(1 - 1.5e-4, 1e-4, 5e-5)),
        new Exponential(3),
        Gamma.erlang(2, 3),
        Gamma.withCv(2, 2),
        new Lognormal(2, 1),
        new ContinuousUniform(1, 2));
  }

  /** The last classes are rarer than one cell of the table, so they test the exact tail. */
  @ParameterizedTest
  @MethodSource("distributions")
  void timesFollowTheirDistributionIntoTheTail(Distribution distribution) {
    double[] edges =
        DoubleStream.of(0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999, 0.99998)
            .map(distribution::quantile)
            .distinct()
            .filter(edge -> distribution.survival(edge) > 0)
            .toArray();
    double[] times = new double[DRAWS];
    TimeTable table = new TimeTable(distribution);
    TimeStream stream = new TimeStream(random, table, 1);
    stream.fill(new int[DRAWS], times, DRAWS / 2);
    for (int i = DRAWS / 2; i < DRAWS; i++) {
      times[i] = stream.draw(table, 0);
    }

    long[] observed = new long[edges.length + 1];
    for (double time : times) {
      int found = Arrays.binarySearch(edges, time);
      observed[found >= 0 ? found : -found - 1]++;
    }
    double[] expected = new double[observed.length];
    Arrays.setAll(
        expected,
        i ->
            (i == 0 ? 1 : distribution.survival(edges[i - 1]))
                - (i == edges.length ? 0 : distribution.survival(edges[i])));
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(LEVEL);
    assertThat(stream.excess().of(0))
        .isCloseTo(Arrays.stream(times).sum() - DRAWS * distribution.mean(), within(1e-3));
  }

  @Test
  void aBoundThatIsLargeAgainstTheWordIsStillUnbiased() {
    // Without rejection, every third result below this bound would be twice as likely.
    assertFits(new double[] {1, 1, 1}, () -> random.nextInt(3 << 29) % 3);
  }

  @Test
  void anAliasTableDrawsByWeightAndNeverAZero() {
    AliasTable table = new AliasTable(new double[] {5, 1e-4, 2, 0.3, 0});

    assertFits(new double[] {5, 1e-4, 2, 0.3}, () -> table.draw(random));
  }

  @Test
  void aShuffleGivesEveryOrderAlike() {
    assertFits(
        new double[] {1, 1, 1, 1, 1, 1},
        () -> {
          int[] order = {0, 1, 2};
          random.shuffle(order, new int[3], 3);
          return 2 * order[0] + (order[1] < order[2] ? 0 : 1);
        });
  }

  @Test
  void streamsOfDifferentPurposesReplicationsStagesAndSeedsAreUncorrelated() {
    List<Generator> generators =
        new ArrayList<>(Stream.of(Purpose.values()).map(streams::of).toList());
    Stream.of(new Streams(1, 0, 1), new Streams(1, 1, 0), new Streams(2, 0, 0))
        .forEach(other -> generators.add(other.of(Purpose.THINK)));
    double[][] draws = new double[50_000][generators.size()];
    for (double[] row : draws) {
      Arrays.setAll(row, column -> generators.get(column).nextDouble());
    }

    assertUncorrelated(draws);
  }

  @Test
  void theDrawsThatNeighbouringProcessorsGetFromABatchAreUncorrelated() {
    double[][] draws = new double[50_000][];
    for (int row = 0; row < draws.length; row++) {
      int from = random.reserve(8);
      draws[row] = Arrays.stream(random.words(), from, from + 8).asDoubleStream().toArray();
    }

    assertUncorrelated(draws);
  }

  private static void assertUncorrelated(double[][] draws) {
    double[][] correlations = new PearsonsCorrelation(draws).getCorrelationMatrix().getData();
    for (int first = 0; first < correlations.length; first++) {
      for (int second = 0; second < first; second++) {
        assertThat(correlations[first][second]).isCloseTo(0, within(5.3 / Math.sqrt(draws.length)));
      }
    }
  }

  private static void assertFits(double[] weights, IntSupplier draw) {
    long[] observed = new long[weights.length];
    for (int i = 0; i < DRAWS; i++) {
      observed[draw.getAsInt()]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(weights, observed)).isGreaterThan(LEVEL);
  }
}
