package org.contend.analytic.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.contend.analytic.Systems.asynchronous;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.meanWait;
import static org.contend.analytic.Systems.model;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.throughput;

import java.util.List;
import java.util.function.UnaryOperator;
import org.contend.analytic.ChainListing;
import org.contend.analytic.ModelException;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.numerics.StationaryDistribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactChainTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 100, 1_000_000})
  void twoAndThreeProcessorsHaveClosedForms(int modules) {
    double m = modules;

    assertThat(throughput("exact-chain", Multiprocessor.of(2, modules)))
        .isCloseTo((2 * m - 1) / m, within(1e-12));
    assertThat(throughput("exact-chain", Multiprocessor.of(3, modules)))
        .isCloseTo((3 * m * m * m - 6 * m * m + 6 * m - 2) / (m * (m * m - m + 1)), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 50, 400})
  void twoModulesAreARandomWalk(int n) {
    assertThat(throughput("exact-chain", Multiprocessor.of(n, 2)))
        .isCloseTo(2 - 1.0 / n, within(1e-10));
  }

  @Test
  void listsTheFourByFourChainAsItIsWorkedByHand() {
    double[][] in256ths = {
      {64, 192, 0, 0, 0},
      {16, 96, 48, 96, 0},
      {0, 32, 32, 160, 32},
      {4, 48, 36, 144, 24},
      {4, 48, 36, 144, 24}
    };
    ChainListing chain = ChainListing.of(Multiprocessor.of(4, 4));

    assertThat(chain.states())
        .containsExactly(
            List.of(4), List.of(3, 1), List.of(2, 2), List.of(2, 1, 1), List.of(1, 1, 1, 1));
    for (int row = 0; row < in256ths.length; row++) {
      assertThat(chain.transitions().get(row).stream().mapToDouble(p -> 256 * p).toArray())
          .containsExactly(in256ths[row], within(1e-12));
    }
    assertThat(chain.stationary().stream().mapToDouble(p -> p).toArray())
        .containsExactly(new double[] {0.0323, 0.2419, 0.1452, 0.5081, 0.0726}, within(5e-5));
  }

  @Test
  void refusesToListAChainThatNobodyCouldRead() {
    assertThatThrownBy(() -> ChainListing.of(Multiprocessor.of(20, 20)))
        .isInstanceOf(ModelException.class)
        .hasMessage("its chain has 627 states, and at most 250 are listed");
  }

  /** Boguslavsky et al. (1991), Table 1, simulate 18.994. */
  @Test
  void solvesThirtyTwoByThirtyTwo() {
    assertThat(throughput("exact-chain", Multiprocessor.of(32, 32)))
        .isCloseTo(18.994, within(1e-3));
  }

  @Test
  void refusesALargeChainWithItsSizeAndAnAlternative() {
    assertThat(model("exact-chain").misfit(Multiprocessor.of(64, 64)))
        .contains("has a chain of 1,741,630 states, too many to solve: use boguslavsky");
    assertThat(model("exact-chain").misfit(buses(1_000_000, 1_000_000, 8, 0.5)).orElseThrow())
        .matches("has a chain of more than 10\\^\\d+ states, too many to solve: use rate-adjusted");
  }

  @ParameterizedTest
  @EnumSource(StandardResubmission.class)
  void iterationAndEliminationAgree(StandardResubmission policy) {
    for (Multiprocessor system :
        List.of(buses(7, 5, 2, 0.3), crossbar(6, 4, Geometric.of(0.4, 0), Geometric.of(0.3, 1)))) {
      QueueChain chain =
          new QueueChain(ChainPlan.of(new SystemView(system.withResubmission(policy)), false));
      double[] start = chain.firstCycle();

      assertThat(StationaryDistribution.byIteration(chain::nextCycle, start, start, 1e5))
          .containsExactly(StationaryDistribution.byElimination(chain.matrix()), within(1e-10));
    }
  }

  @Test
  void anIterationThatDoesNotSettleIsAnError() {
    UnaryOperator<double[]> rotation = v -> new double[] {v[2], v[0], v[1]};
    double[] start = {1, 0, 0};

    assertThatThrownBy(() -> StationaryDistribution.byIteration(rotation, start, start, 1000))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("did not converge");
  }

  @Test
  void veryLongGeometricTimesBecomeExponential() {
    Multiprocessor clocked =
        crossbar(5, 3, Geometric.withMean(1e12, 0), Geometric.withMean(5e11, 1));
    Multiprocessor limit = asynchronous(5, 3, new Exponential(1e12), new Exponential(5e11));

    assertThat(meanWait("exact-chain", clocked))
        .isCloseTo(meanWait("mva", limit), withinPercentage(1e-7));
  }

  @Test
  void isExactOnlyWithTheRandomBusArbiter() {
    Multiprocessor system = buses(6, 4, 2, 0.5);
    Solution oldestFirst =
        solve(
            "exact-chain",
            system.withInterconnect(new Interconnect.Buses(2, StandardArbiter.FIFO)));

    assertThat(solve("exact-chain", system).exact()).isTrue();
    assertThat(oldestFirst.exact()).isFalse();
    assertThat(oldestFirst.notes())
        .containsExactly("Assumes the random bus arbiter, and this system has fifo.");
  }

  @Test
  void claimsNoWaitByMemoryGroupWhereRedrawsMeetDifferentArbiters() {
    Multiprocessor system =
        Multiprocessor.clocked(
                List.of(ProcessorGroup.of(6)),
                List.of(MemoryGroup.of(2), MemoryGroup.of(2).withArbiter(StandardArbiter.RANDOM)))
            .withResubmission(StandardResubmission.RANDOM);

    for (String label : List.of("exact-chain", "strecker")) {
      assertThat(solve(label, system).figures().memoryGroups().get(0).metrics())
          .containsKey(Metric.THROUGHPUT)
          .doesNotContainKey(Metric.WAIT);
    }
  }

  @Test
  void claimsNoWaitWhereAProcessorCanStarve() {
    Solution solution =
        solve(
            "exact-chain",
            Multiprocessor.clocked(
                List.of(ProcessorGroup.of(1), ProcessorGroup.of(2)),
                List.of(MemoryGroup.of(1).withArbiter(StandardArbiter.FIXED_PRIORITY))));

    assertThat(solution.exact()).isTrue();
    assertThat(solution.get(Metric.QUEUE_LENGTH)).isEqualTo(2);
    assertThat(solution.figures().metrics()).doesNotContainKeys(Metric.WAIT, Metric.RESPONSE);
    assertThat(solution.figures().processorGroups()).isEmpty();
  }
}
