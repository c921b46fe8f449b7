package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.analytic.Systems.NO_THINK;
import static org.contend.analytic.Systems.ONE_CYCLE;
import static org.contend.analytic.Systems.accessing;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.model;
import static org.contend.analytic.Systems.seldom;
import static org.contend.analytic.Systems.solve;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TransientsTest {
  private static final int SETTLED = 1500;

  static Stream<Multiprocessor> generalisations() {
    AccessPattern markov = new MarkovAccess(List.of(List.of(0.6, 0.4), List.of(0.2, 0.8)));
    return Stream.of(
        crossbar(10, 5, 1),
        crossbar(16, 16, 0.4),
        crossbar(16, 16, seldom(0, 4, 0.25), ONE_CYCLE),
        crossbar(16, 16, Geometric.of(0.3, 2), Geometric.of(0.5, 1)),
        crossbar(16, 16, Geometric.of(0.6, 0), seldom(1, 5, 0.25)),
        accessing(markov, 32, 8, 24),
        accessing(new HotSpotAccess(0.03, 2), 16, 16),
        Multiprocessor.clocked(
            List.of(
                ProcessorGroup.of(32)
                    .withAccess(markov)
                    .withThink(new DiscreteUniform(0, 3), Geometric.of(0.5, 0))),
            List.of(MemoryGroup.of(12).withService(new Constant(2)), MemoryGroup.of(24))));
  }

  @ParameterizedTest
  @MethodSource("generalisations")
  void boguslavskysOperatorsSettleOnTheirFixedPoints(Multiprocessor system) {
    assertSettles("boguslavsky", system);
    assertSettles("boguslavsky-poisson", system);
  }

  @ParameterizedTest
  @MethodSource("generalisations")
  void theEquilibriumQueueDistributionHasTheEquilibriumMean(Multiprocessor system) {
    Solution solution = solve("boguslavsky", system);
    List<Double> shares = solution.queueDistribution();

    assertThat(shares).allSatisfy(share -> assertThat(share).isBetween(0.0, 1.0));
    assertThat(shares.stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-12));
    assertThat(IntStream.range(0, shares.size()).mapToDouble(n -> n * shares.get(n)).sum())
        .isCloseTo(solution.get(Metric.QUEUE_LENGTH), within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("generalisations")
  void everyRequestThatArrivedHasLeftOrIsStillThere(Multiprocessor system) {
    Map<Metric, List<Double>> series = model("boguslavsky").solveTransient(system, 40).byCycle();
    double held = 0;
    for (int cycle = 0; cycle < 40; cycle++) {
      held += series.get(Metric.ARRIVALS).get(cycle);

      assertThat(
              series.get(Metric.QUEUE_LENGTH).get(cycle)
                  + series.get(Metric.MEMORY_UTILIZATION).get(cycle))
          .isCloseTo(held, within(1e-10));
      held -= series.get(Metric.THROUGHPUT).get(cycle) / system.modules();
    }
  }

  @ParameterizedTest
  @EnumSource(StandardResubmission.class)
  void theExactChainSettlesOnItsSteadyState(StandardResubmission policy) {
    assertSettles("exact-chain", buses(7, 4, 2, 0.4).withResubmission(policy));
    assertSettles(
        "exact-chain", crossbar(6, 4, NO_THINK, Geometric.of(0.5, 1)).withResubmission(policy));
  }

  @Test
  void theSeriesIsNotUsedWhereItDiverges() {
    Multiprocessor system = Multiprocessor.of(8, 2);

    assertThat(model("boguslavsky").transientMisfit(system, 10).orElseThrow())
        .contains("p/M = 1/2");
    assertThat(solve("boguslavsky", system).queueDistribution()).isEmpty();
    assertThat(solve("boguslavsky", system).notes()).anyMatch(note -> note.contains("p/M = 1/2"));
  }

  private static void assertSettles(String label, Multiprocessor system) {
    Solution steady = solve(label, system);
    Map<Metric, List<Double>> series = model(label).solveTransient(system, SETTLED).byCycle();

    for (Metric metric :
        List.of(Metric.THROUGHPUT, Metric.QUEUE_LENGTH, Metric.MEMORY_UTILIZATION)) {
      assertThat(series.get(metric).get(SETTLED - 1))
          .as("%s of %s", metric, label)
          .isCloseTo(steady.get(metric), within(1e-7));
    }
  }
}
