package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.analytic.Systems.NO_THINK;
import static org.contend.analytic.Systems.ONE_CYCLE;
import static org.contend.analytic.Systems.accessing;
import static org.contend.analytic.Systems.bus;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.crossbar;
import static org.contend.analytic.Systems.forking;
import static org.contend.analytic.Systems.groupWait;
import static org.contend.analytic.Systems.meanWait;
import static org.contend.analytic.Systems.model;
import static org.contend.analytic.Systems.seldom;
import static org.contend.analytic.Systems.solve;
import static org.contend.analytic.Systems.throughput;
import static org.contend.analytic.Systems.users;

import java.util.List;
import org.assertj.core.data.Offset;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Table;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Results of an independent implementation of each model, which shares no code with this one and is
 * good to 10⁻⁶.
 */
class ReferenceValuesTest {
  private static final Offset<Double> REFERENCE = within(1e-6);

  @ParameterizedTest
  @CsvSource({
    "exact-chain, 2, 4, 1, 1.75000000",
    "exact-chain, 3, 4, 1, 2.26923077",
    "exact-chain, 4, 3, 1, 2.27007299",
    "exact-chain, 4, 4, 1, 2.62096774",
    "exact-chain, 8, 8, 1, 4.94711914",
    "exact-chain, 16, 8, 1, 6.31535853",
    "exact-chain, 8, 16, 1, 6.31491148",
    "exact-chain, 16, 16, 1, 9.62584951",
    "exact-chain, 8, 8, 0.5, 3.46845600",
    "rate-adjusted, 8, 8, 0.5, 3.52208863",
    "semi-markov, 8, 8, 0.5, 3.52208863",
    "boguslavsky, 16, 16, 1, 9.58539300",
    "boguslavsky-poisson, 16, 16, 1, 9.37258300"
  })
  void crossbarsWithOneCycleService(String model, int n, int m, double p, double expected) {
    assertThat(throughput(model, crossbar(n, m, p))).isCloseTo(expected, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.75000000, 0.75000000, 0.75000000",
    "2, 1.47969630, 1.48770492, 1.48770492",
    "3, 2.18330013, 2.20564905, 2.20628250",
    "4, 2.85359272, 2.89505973, 2.89768386",
    "5, 3.48141588, 3.54457981, 3.55142639",
    "6, 4.05525021, 4.13967537, 4.15389828",
    "7, 4.56131170, 4.66306822, 4.68834923",
    "8, 4.98514973, 5.09729119, 5.13660064",
    "9, 5.31602797, 5.43014703, 5.48366411",
    "10, 5.55348792, 5.66145100, 5.72487257"
  })
  void processingPowerOnTwoBuses(int n, double halachmi, double sameModule, double random) {
    Multiprocessor system = buses(n, 4, 2, 0.25);
    Multiprocessor redrawing = system.withResubmission(StandardResubmission.RANDOM);

    assertThat(power("halachmi", system)).isCloseTo(halachmi, REFERENCE);
    assertThat(power("exact-chain", system)).isCloseTo(sameModule, REFERENCE);
    assertThat(power("exact-chain", redrawing)).isCloseTo(random, REFERENCE);
  }

  @Test
  void rateAdjustedOnTwoBuses() {
    assertThat(throughput("rate-adjusted", buses(8, 4, 2, 0.25))).isCloseTo(1.69202789, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({
    "boguslavsky, 3.17382921",
    "boguslavsky-tabulated, 3.16187880",
    "flow-equivalent, 3.22712064"
  })
  void geometricThinkAndService(String model, double expected) {
    Multiprocessor system = crossbar(16, 16, Geometric.of(0.6, 0), Geometric.of(0.4, 1));

    assertThat(throughput(model, system)).isCloseTo(expected, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({"64, 2.24049398", "4096, 0.96752463"})
  void flowEquivalentWithRareLongServices(double length, double expected) {
    Multiprocessor system = crossbar(16, 16, NO_THINK, seldom(1, length + 1, 1 / length));

    assertThat(throughput("flow-equivalent", system)).isCloseTo(expected, REFERENCE);
  }

  @Test
  void generalisationsOfBoguslavsky() {
    AccessPattern markov = new MarkovAccess(List.of(List.of(0.6, 0.4), List.of(0.2, 0.8)));

    assertThat(throughput("boguslavsky", crossbar(16, 16, seldom(0, 4, 0.25), ONE_CYCLE)))
        .isCloseTo(6.86356463, REFERENCE);
    assertThat(throughput("boguslavsky", accessing(new HotSpotAccess(0.05, 0), 16, 16)))
        .isCloseTo(8.37251550, REFERENCE);
    assertThat(throughput("boguslavsky", accessing(markov, 32, 8, 24)))
        .isCloseTo(18.23674301, REFERENCE);
    assertThat(throughput("fork-join", forking(8, 16, 4))).isCloseTo(10.30562999, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({"0, 1.10737418", "1, 1.13881807", "4, 1.17182412", "24, 1.19711894"})
  void transientOfBoguslavsky(int cycle, double queueLength) {
    Solution start = model("boguslavsky").solveTransient(Multiprocessor.of(10, 5), 25);

    assertThat(start.byCycle().get(Metric.QUEUE_LENGTH).get(cycle))
        .isCloseTo(queueLength, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({"32, 7.73215910, 2.55423775, 8.73810668", "8, 5.39725649, 9.71575265, 6.82981593"})
  void cachesOfMudge(int m, double bandwidth, double wait, double patel) {
    Multiprocessor system = crossbar(32, m, Geometric.of(0.1, 1), Table.withMoments(4, 2, 1));

    assertThat(solve("semi-markov", system).get(Metric.BANDWIDTH)).isCloseTo(bandwidth, REFERENCE);
    assertThat(meanWait("semi-markov", system)).isCloseTo(wait, REFERENCE);
    assertThat(solve("patel", system).get(Metric.BANDWIDTH)).isCloseTo(patel, REFERENCE);
  }

  @Test
  void generalSemiMarkov() {
    Multiprocessor system =
        Multiprocessor.clocked(
            List.of(
                ProcessorGroup.of(4)
                    .withThink(Geometric.of(0.5, 1))
                    .withAccess(new WeightedAccess(List.of(0.4, 0.3, 0.2, 0.1))),
                ProcessorGroup.of(4).withThink(Geometric.of(0.1, 1))),
            List.of(
                MemoryGroup.of(2).withService(new Constant(2)),
                MemoryGroup.of(2).withService(Geometric.of(0.25, 1))));

    assertThat(solve("semi-markov", system).get(Metric.BANDWIDTH)).isCloseTo(2.36964676, REFERENCE);
    assertThat(meanWait("semi-markov", system)).isCloseTo(2.11485812, REFERENCE);
  }

  @Test
  void takacs() {
    assertThat(meanWait("takacs", bus(users(6, 0.1)))).isCloseTo(0.36825286, REFERENCE);
  }

  @ParameterizedTest
  @CsvSource({
    "exact-bus, 0.04, 0.4, 0.55520824, 0.35921006",
    "nogami-sumida, 0.04, 0.4, 0.55487914, 0.34874503",
    "exact-bus, 0.2, 0.02, 0.46708536, 0.61394782",
    "nogami-sumida, 0.2, 0.02, 0.46638896, 0.52963599"
  })
  void twoGroupsOnABus(
      String model, double rateOfFour, double rateOfTwo, double first, double second) {
    Multiprocessor system = bus(users(4, rateOfFour), users(2, rateOfTwo));

    assertThat(groupWait(model, system, 0)).isCloseTo(first, REFERENCE);
    assertThat(groupWait(model, system, 1)).isCloseTo(second, REFERENCE);
  }

  private static double power(String model, Multiprocessor system) {
    return solve(model, system).get(Metric.PROCESSING_POWER);
  }
}
