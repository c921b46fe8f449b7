package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.contend.analytic.Systems.ONE_CYCLE;
import static org.contend.analytic.Systems.asynchronous;
import static org.contend.analytic.Systems.bus;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.disguised;
import static org.contend.analytic.Systems.groupWait;
import static org.contend.analytic.Systems.meanWait;
import static org.contend.analytic.Systems.seldom;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.throughput;
import static org.contend.analytic.Systems.users;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.contend.core.access.MarkovAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.ContinuousUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that must agree with each other, although they reach their results in different ways. */
class IdentitiesTest {
  private static final Percentage SAME = withinPercentage(1e-7);

  static Stream<Distribution> services() {
    return Stream.of(ONE_CYCLE, new Constant(4), Geometric.of(0.25, 1), Table.withMoments(4, 2, 1));
  }

  @ParameterizedTest
  @MethodSource("services")
  void generalSemiMarkovIsTheUniformOneOnUniformInput(Distribution service) {
    Distribution think = Geometric.of(0.2, 1);
    for (int m : new int[] {1, 4, 32}) {
      // A disguised distribution keeps the two groups from being joined into one.
      Multiprocessor split =
          Multiprocessor.clocked(
              List.of(
                  ProcessorGroup.of(1).withThink(think),
                  ProcessorGroup.of(23).withThink(disguised(think))),
              List.of(MemoryGroup.of(m).withService(service)));
      double uniform = meanWait("semi-markov", crossbar(24, m, think, service));

      assertThat(groupWait("semi-markov", split, 0)).isCloseTo(uniform, SAME);
      assertThat(groupWait("semi-markov", split, 1)).isCloseTo(uniform, SAME);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 1", "8, 8, 0.5", "64, 4, 0.1", "5, 100, 0.01", "1000, 1, 0.5"})
  void semiMarkovAtUnitServiceIsRateAdjusted(int n, int m, double p) {
    assertThat(meanWait("semi-markov", crossbar(n, m, p)))
        .isCloseTo(meanWait("rate-adjusted", crossbar(n, m, p)), SAME);
  }

  @ParameterizedTest
  @CsvSource({"16, 16, 1", "12, 8, 0.5", "40, 6, 0.2"})
  void eachGeneralisationOfBoguslavskyIsTheBasicOne(int n, int m, double p) {
    double a = (double) n / m * p;
    double b = a + 1 - p * p / (2 * m);
    double basic = m * (b - Math.sqrt(b * b - 2 * a * (2 - p))) / (2 - p);
    Distribution think = Geometric.of(p, 0);
    Multiprocessor split =
        Multiprocessor.clocked(
            List.of(ProcessorGroup.of(n).withThink(think)),
            List.of(MemoryGroup.of(2), MemoryGroup.of(m - 2)));
    Multiprocessor oneClass =
        Multiprocessor.clocked(
            ProcessorGroup.of(n)
                .withThink(think)
                .withAccess(new MarkovAccess(List.of(List.of(1.0)))),
            MemoryGroup.of(m));

    assertThat(
            DoubleStream.of(
                    throughput("boguslavsky", crossbar(n, m, p)),
                    throughput("boguslavsky", crossbar(n, m, disguised(think), ONE_CYCLE)),
                    throughput("boguslavsky", crossbar(n, m, think, Geometric.of(1, 1))),
                    throughput("boguslavsky", split),
                    throughput("boguslavsky", oneClass),
                    throughput("boguslavsky-tabulated", crossbar(n, m, p)),
                    throughput("fork-join", crossbar(n, m, p)))
                .boxed())
        .allSatisfy(value -> assertThat(value).isCloseTo(basic, SAME));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 0", "16, 16, 0", "16, 4, 3", "7, 30, 0.001", "200, 3, 100", "64, 64, 2"})
  void flowEquivalentIsMeanValueAnalysisForExponentialService(int n, int m, double think) {
    Multiprocessor system = asynchronous(n, m, new Constant(think), new Exponential(2));

    assertThat(meanWait("flow-equivalent", system)).isCloseTo(meanWait("mva", system), SAME);
  }

  static Stream<Distribution> holdingTimes() {
    return Stream.of(
        ONE_CYCLE,
        new Exponential(1),
        Gamma.withCv(1, 3),
        new Lognormal(1, 2),
        new ContinuousUniform(0.5, 1.5),
        seldom(0.5, 1e6, 1e-7));
  }

  @ParameterizedTest
  @MethodSource("holdingTimes")
  void threeSolutionsOfOneBusAgree(Distribution holding) {
    for (double rate : new double[] {1e-3, 0.1, 2}) {
      Multiprocessor system = asynchronous(7, 1, Exponential.withRate(rate), holding);
      Multiprocessor split =
          bus(
              users(4, rate).withService(holding),
              users(3, rate * (1 + 1e-13)).withService(holding));
      double takacs = meanWait("takacs", system);

      assertThat(solve("takacs", system).exact()).isTrue();
      assertThat(meanWait("exact-bus", system)).isCloseTo(takacs, SAME);
      assertThat(groupWait("exact-bus", split, 1)).isCloseTo(takacs, SAME);
      assertThat(meanWait("flow-equivalent", system)).isCloseTo(takacs, SAME);
    }
  }

  @Test
  void theBusChainIsMeanValueAnalysisForExponentialHolding() {
    Distribution holding = new Exponential(1);
    Multiprocessor system =
        bus(
            users(4, 0.05).withService(holding),
            users(3, 0.2).withService(holding),
            users(3, 0.01).withService(holding));

    for (int group = 0; group < 3; group++) {
      assertThat(groupWait("exact-bus", system, group))
          .isCloseTo(groupWait("mva", system, group), SAME);
    }
  }

  @Test
  void streckerIsTheExactChainWhereBothAreExact() {
    for (Multiprocessor system :
        List.of(
            crossbar(9, 5, 0.3).withResubmission(StandardResubmission.DISCARD),
            crossbar(9, 5, 1).withResubmission(StandardResubmission.RANDOM))) {
      Solution strecker = solve("strecker", system);

      assertThat(strecker.exact()).isTrue();
      solve("exact-chain", system)
          .figures()
          .metrics()
          .forEach(
              (metric, value) -> assertThat(strecker.get(metric)).isCloseTo(value, within(1e-10)));
    }
  }

  @Test
  void bhandarkarIsStreckerWithTheLargerNumberAsModules() {
    double strecker = throughput("strecker", Multiprocessor.of(5, 12));

    assertThat(strecker).isCloseTo(12 * (1 - Math.pow(11.0 / 12, 5)), SAME);
    assertThat(throughput("bhandarkar", Multiprocessor.of(5, 12))).isCloseTo(strecker, SAME);
    assertThat(throughput("bhandarkar", Multiprocessor.of(12, 5))).isCloseTo(strecker, SAME);
  }

  @Test
  void aUsersOwnDistributionGivesWhatTheBuiltInOneDoes() {
    for (Distribution service :
        List.of(seldom(1, 1e9, 1e-6), Poisson.of(30, 1), new Exponential(3), Gamma.erlang(2, 5))) {
      Distribution think = new Exponential(20 * service.mean());

      assertThat(meanWait("flow-equivalent", asynchronous(8, 3, think, disguised(service))))
          .isCloseTo(
              meanWait("flow-equivalent", asynchronous(8, 3, think, service)),
              withinPercentage(1e-5));
    }
  }
}
