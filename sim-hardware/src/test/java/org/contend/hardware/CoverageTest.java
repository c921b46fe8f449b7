package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.AlternativeHypothesis;
import org.apache.commons.math3.stat.inference.BinomialTest;
import org.assertj.core.api.SoftAssertions;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Lognormal;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.ExactAnswers.Known;
import org.junit.jupiter.api.Test;

/**
 * Nominal 95% intervals must contain the truth 95% of the time, neither less nor more. {@code
 * -Dcoverage.seeds=1000} is the full measurement, and {@code -Dcoverage.cases=TEXT} takes only the
 * cases with that text in their names.
 */
class CoverageTest {
  private static final double LEVEL = 0.001;
  private static final int SEEDS = Integer.getInteger("coverage.seeds", 50);
  private static final RunSettings DEFAULTS = RunSettings.defaults();
  private static final RunSettings BRIEF = DEFAULTS.withPrecisionOnly(true);

  // The throughputs of the crossbars are from the exact Markov chain.
  private static final Known SMALL = Known.closed(Multiprocessor.of(4, 4), 325.0 / 124, 1);
  private static final Known MEDIUM = Known.closed(Multiprocessor.of(16, 16), 9.625849506, 1);

  /** With more slots than cycles of latency, a blocking port gives the plain crossbar's figures. */
  private static final Known PIPELINED =
      new Known(
          Multiprocessor.clocked(cpus(16).withOutstanding(8), modules(16).withLatency(always(4))),
          MEDIUM.truth());

  private static final Known BUS = ExactAnswers.bus(6, 10, new Lognormal(1, 0.3));

  private record Case(String name, Known known, RunSettings settings) {}

  private static Stream<Case> cases() {
    return Stream.of(
        new Case("4 x 4", SMALL, DEFAULTS),
        new Case("4 x 4 to 0.001%", SMALL, DEFAULTS.withPrecision(1e-5)),
        new Case("4 x 4 of fixed length", SMALL, DEFAULTS.withPrecision(0.01).withCycles(2000)),
        new Case("16 x 16", MEDIUM, DEFAULTS.withPrecision(2e-5)),
        new Case("requests in flight", PIPELINED, BRIEF.withPrecision(5e-5)),
        new Case("forks", forks(), DEFAULTS.withPrecision(0.002)),
        new Case("butterfly", butterfly(), DEFAULTS.withPrecision(0.005)),
        // The throughput is from long runs of an independent simulator.
        new Case(
            "rare long services",
            Known.closed(Systems.rareLongService(512), 1.2332, 2),
            DEFAULTS.withPrecision(0.03)),
        new Case("asynchronous bus", BUS, BRIEF.withPrecision(3e-5)),
        new Case("long queues", longQueues(), DEFAULTS.withPrecision(0.005)),
        new Case("hot spot", hotSpot(), DEFAULTS.withPrecision(0.005)),
        new Case("rare slow module", rareSlowModule(), DEFAULTS.withPrecision(0.02)),
        // The wait is from the Markov chain of the gap between the two processors.
        new Case(
            "drifting phases",
            Known.of(Systems.jittering(2, 100, 5), 2 / 105.006914, 0.006914),
            DEFAULTS.withPrecision(Map.of(Metric.WAIT, 0.1))),
        new Case("heavy tail", ExactAnswers.bus(8, 100, new Lognormal(1, 2)), DEFAULTS),
        new Case("priority bus", ExactAnswers.priorityBus(8, 0.3), DEFAULTS));
  }

  /**
   * Every case has seeds of its own, so that their counts can be pooled into a two-sided binomial
   * test for each figure, at the 0.1% level. With 50 seeds each, that passes from 92.4% to 97.5%.
   * Each case is tested alone too, so that one cannot hide among the others.
   */
  @Test
  void intervalsCoverNeitherLessNorMoreOftenThanTheySay() {
    List<Case> cases =
        cases().filter(it -> it.name.contains(System.getProperty("coverage.cases", ""))).toList();
    SoftAssertions softly = new SoftAssertions();
    int[] pooled = new int[2];
    for (Case each : cases) {
      List<SimulationResult> runs =
          run(each.known.system(), each.settings, 1_000_000L * each.name.hashCode());
      int figure = 0;
      for (Map.Entry<Metric, Double> truth : each.known.truth().entrySet()) {
        int covering = covering(runs, truth.getKey(), truth.getValue());
        pooled[figure++] += covering;
        String name = each.name + ", " + truth.getKey().label();
        softly
            .assertThat(pValue(name, covering, SEEDS, AlternativeHypothesis.TWO_SIDED))
            .as(name)
            .isGreaterThan(LEVEL / (2 * cases.size()));
      }
      softly
          .assertThat(runs.stream().filter(run -> !isPrecise(run, each.settings)).count())
          .as(each.name)
          .isZero();
    }
    for (int figure = 0; figure < pooled.length; figure++) {
      String name = figure == 0 ? "all throughputs" : "all waits";
      softly
          .assertThat(
              pValue(name, pooled[figure], SEEDS * cases.size(), AlternativeHypothesis.TWO_SIDED))
          .as(name)
          .isGreaterThan(LEVEL);
    }
    softly.assertAll();
  }

  /**
   * The controls leave less noise here than the room for unseen events, so the test is one-sided,
   * and a bound of twice that room, six requests in 20,000, keeps the intervals from being padded
   * further.
   */
  @Test
  void intervalsCoverAtLeastAsOftenInTheShortestRuns() {
    List<Known> systems = List.of(SMALL, PIPELINED, BUS);
    int covering = 0;
    for (Known known : systems) {
      List<SimulationResult> runs = run(known.system(), BRIEF.withPrecision(0.005), 0);
      covering += covering(runs, Metric.THROUGHPUT, known.truth().get(Metric.THROUGHPUT));
      assertThat(runs)
          .allMatch(run -> run.get(Metric.THROUGHPUT).relativeHalfWidth() <= 6.0 / 20_000);
    }
    assertThat(pValue("shortest runs", covering, 3 * SEEDS, AlternativeHypothesis.LESS_THAN))
        .isGreaterThan(LEVEL);
  }

  /**
   * The fullest of 16 modules gets 2.06291649 of 8 requests on average, by the multinomial law. The
   * controls explain the wait entirely, so the response takes its place.
   */
  private static Known forks() {
    return new Known(
        Multiprocessor.clocked(cpus(1).withFork(8), modules(16)),
        new TreeMap<>(Map.of(Metric.THROUGHPUT, 8 / 2.06291649, Metric.RESPONSE, 2.06291649)));
  }

  /** One request in 10,001 takes 1,000 cycles and not 1. None waits, so the response is judged. */
  private static Known rareSlowModule() {
    return new Known(
        Systems.rareSlowModule(1e-4),
        new TreeMap<>(
            Map.of(Metric.THROUGHPUT, 10_001.0 / 11_000, Metric.RESPONSE, 11_000.0 / 10_001)));
  }

  /**
   * Patel's (1981) recursion is exact where blocked requests are discarded. Those have no wait, so
   * the queues that they stand in for a cycle take its place.
   */
  private static Known butterfly() {
    double accepted = 1 - Math.pow(1 - 39.0 / 128, 2);
    return new Known(
        Multiprocessor.of(8, 8)
            .withInterconnect(Interconnect.Butterfly.of(2))
            .withResubmission(StandardResubmission.DISCARD),
        new TreeMap<>(Map.of(Metric.THROUGHPUT, 8 * accepted, Metric.QUEUE_LENGTH, 1 - accepted)));
  }

  /**
   * Long queues forget slowly. With exponential services, every way to spread N requests over M
   * modules is equally likely, so MN/(N + M − 1) modules are busy.
   */
  private static Known longQueues() {
    return Known.closed(
        Multiprocessor.asynchronous(cpus(32), modules(4).withService(new Exponential(1))),
        4.0 * 32 / 35,
        1);
  }

  /**
   * Two processors on two modules, one of which draws a share q: they are apart with probability
   * 2q(1 − q) after a cycle apart, and 1 − q or q after a cycle together at one of the two.
   */
  private static Known hotSpot() {
    double q = 0.8;
    double togetherPerApart = q * q / (1 - q) + (1 - q) * (1 - q) / q;
    return Known.closed(
        Multiprocessor.clocked(cpus(2).withAccess(new HotSpotAccess(0.6, 0)), modules(2)),
        1 + 1 / (1 + togetherPerApart),
        1);
  }

  private static List<SimulationResult> run(
      Multiprocessor system, RunSettings settings, long firstSeed) {
    return LongStream.range(firstSeed, firstSeed + SEEDS)
        .parallel()
        .mapToObj(seed -> Simulator.onCallingThread().run(system, settings.withSeed(seed)))
        .toList();
  }

  private static boolean isPrecise(SimulationResult run, RunSettings settings) {
    return run.converged()
        && settings.precision().entrySet().stream()
            .allMatch(goal -> run.get(goal.getKey()).relativeHalfWidth() <= goal.getValue());
  }

  private static int covering(List<SimulationResult> runs, Metric metric, double truth) {
    return (int) runs.stream().filter(run -> run.get(metric).contains(truth)).count();
  }

  private static double pValue(String name, int covering, int runs, AlternativeHypothesis fault) {
    double pValue = Math.min(1, new BinomialTest().binomialTest(runs, covering, 0.95, fault));
    System.out.printf(Locale.ROOT, "%s: %d of %d cover, p = %.3f%n", name, covering, runs, pValue);
    return pValue;
  }
}
