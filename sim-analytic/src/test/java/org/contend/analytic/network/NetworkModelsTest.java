package org.contend.analytic.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.contend.analytic.Systems.NO_THINK;
import static org.contend.analytic.Systems.ONE_CYCLE;
import static org.contend.analytic.Systems.asynchronous;
import static org.contend.analytic.Systems.auto;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.disguised;
import static org.contend.analytic.Systems.forking;
import static org.contend.analytic.Systems.meanWait;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.throughput;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.contend.analytic.Solution;
import org.contend.analytic.Solutions;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Table;
import org.contend.core.metric.Metric;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queueing-network models, where something else gives the true answer. */
class NetworkModelsTest {
  private static final Percentage SAME = withinPercentage(1e-7);
  private static final Resubmission DISCARD = StandardResubmission.DISCARD;

  /** E min(32, distinct modules), from the occupancy distribution in exact fractions. */
  @Test
  void discardOnBusesIsTheTextbookFormula() {
    Solutions solutions = auto(buses(64, 64, 32, 0.5).withResubmission(DISCARD));
    Solution best = solutions.solved().get(solutions.best().orElseThrow());

    assertThat(best.exact()).isTrue();
    assertThat(best.get(Metric.THROUGHPUT)).isCloseTo(25.2437, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"9, 6, 3, 0.4, 1", "7, 5, 5, 0.3, 6", "3, 8, 8, 1, 2.5", "6, 4, 4, 1e-12, 3"})
  void theLossChainIsTheFullChainLumped(int n, int m, int buses, double p, double service) {
    Multiprocessor system =
        crossbar(n, m, Geometric.of(p, 0), Geometric.withMean(service, 1))
            .withInterconnect(Interconnect.Buses.of(buses))
            .withResubmission(DISCARD);
    Solution lumped = solve("loss-chain", system);

    assertThat(lumped.exact()).isTrue();
    solve("exact-chain", system)
        .figures()
        .metrics()
        .forEach(
            (metric, value) ->
                assertThat(lumped.get(metric)).as(metric.label()).isCloseTo(value, SAME));
  }

  @Test
  void theLossChainIsStreckersFormulaAtAHotSpot() {
    Multiprocessor system =
        Multiprocessor.clocked(
                ProcessorGroup.of(12)
                    .withThink(Geometric.of(0.7, 0))
                    .withAccess(new HotSpotAccess(0.3, 2)),
                MemoryGroup.of(7))
            .withResubmission(DISCARD);

    assertThat(throughput("loss-chain", system)).isCloseTo(throughput("strecker", system), SAME);
  }

  @Test
  void discardedProcessorsWithOneThinkTimeStayInStep() {
    Multiprocessor system = crossbar(2, 2, new Constant(4), ONE_CYCLE).withResubmission(DISCARD);

    assertThat(throughput("loss-chain", system)).isCloseTo(1.5 / 5, SAME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow-equivalent", "load-dependent"})
  void unequalModulesWithExponentialServiceGiveMeanValueAnalysis(String label) {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            List.of(
                ProcessorGroup.of(9)
                    .withThink(new Constant(3))
                    .withAccess(new HotSpotAccess(0.2, 1))),
            List.of(
                MemoryGroup.of(4).withService(new Exponential(1)),
                MemoryGroup.of(2).withService(new Exponential(1))));

    assertThat(meanWait(label, system)).isCloseTo(meanWait("mva", system), SAME);
  }

  /** One bus before exponential modules is the machine-repairman queue, wherever requests go. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void oneBusIsTakacssQueue(double hot) {
    Multiprocessor system =
        Multiprocessor.asynchronous(
                ProcessorGroup.of(7)
                    .withThink(new Exponential(6))
                    .withAccess(new HotSpotAccess(hot, 0)),
                MemoryGroup.of(5).withService(new Exponential(1)))
            .withInterconnect(Interconnect.Buses.of(1));

    assertThat(meanWait("load-dependent", system))
        .isCloseTo(meanWait("takacs", system), withinPercentage(1e-5));
  }

  /** Three requests at three modules are at 1, 2 or 3 of them in 3, 6 and 1 of the 10 ways. */
  @Test
  void twoBusesSlowOnlyTheStatesWithThreeBusyModules() {
    Multiprocessor system =
        asynchronous(3, 3, NO_THINK, new Exponential(1)).withInterconnect(Interconnect.Buses.of(2));

    assertThat(throughput("load-dependent", system)).isCloseTo((3 + 12 + 3) / (3 + 6 + 1.5), SAME);
  }

  @ParameterizedTest
  @CsvSource({"12, 8, 3, 0.3", "16, 8, 4, 0.25", "10, 10, 5, 1", "16, 16, 8, 0.6"})
  void busesStayNearTheExactChain(int n, int m, int buses, double p) {
    for (Resubmission policy :
        List.of(StandardResubmission.SAME_MODULE, StandardResubmission.RANDOM)) {
      Multiprocessor system = buses(n, m, buses, p).withResubmission(policy);

      assertThat(throughput("load-dependent", system))
          .isCloseTo(throughput("exact-chain", system), withinPercentage(2));
    }
  }

  /** The fullest of two modules gets 2, 3 or 4 of four parts in 6, 8 and 2 of the 16 ways. */
  @Test
  void aLoneForkTakesAsLongAsItsFullestModule() {
    Solution solution = solve("load-dependent", forking(1, 2, 4));

    assertThat(solution.get(Metric.RESPONSE)).isCloseTo(44 / 16.0, SAME);
    assertThat(solution.get(Metric.THROUGHPUT)).isCloseTo(4 * 16 / 44.0, SAME);
  }

  @Test
  void aGroupThatHardlyEverRequestsLeavesForksOfAnotherSizeAlone() {
    Multiprocessor alone = forking(4, 8, 3);
    Multiprocessor beside =
        Multiprocessor.clocked(
            List.of(
                ProcessorGroup.of(1).withThink(Geometric.withMean(50_000, 0)),
                ProcessorGroup.of(4).withFork(3)),
            alone.memoryGroups());

    // The idle processor is smeared over the others, which costs a little.
    assertThat(throughput("load-dependent", beside))
        .isCloseTo(throughput("load-dependent", alone), withinPercentage(2));
  }

  @Test
  void poolingGroupsThatAreAlikeInAllButClassChangesNothing() {
    Distribution service = Table.withMoments(4, 1.5, 1);
    ProcessorGroup group = ProcessorGroup.of(5).withThink(new Constant(3));
    Multiprocessor split =
        Multiprocessor.clocked(
            List.of(group, group.withThink(disguised(new Constant(3)))),
            List.of(MemoryGroup.of(4).withService(service)));

    assertThat(throughput("flow-equivalent", split))
        .isCloseTo(
            throughput("flow-equivalent", crossbar(10, 4, new Constant(3), service)),
            withinPercentage(1e-2));
  }
}
