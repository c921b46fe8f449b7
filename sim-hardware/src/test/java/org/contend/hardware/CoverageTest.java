package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.AlternativeHypothesis;
import org.apache.commons.math3.stat.inference.BinomialTest;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.distribution.Exponential;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;

/**
 * Nominal 95% intervals must contain the truth 95% of the time, neither less nor more: a two-sided
 * binomial test at the 0.1% level. {@code -Dcoverage.seeds=N} is the full measurement.
 */
class CoverageTest {
  private static final double LEVEL = 0.001;
  private static final RunSettings BRIEF = RunSettings.defaults().withPrecisionOnly(true);
  private static final Multiprocessor PIPELINED =
      Multiprocessor.clocked(
          cpus(16).withOutstanding(8), modules(16).withLatency(Systems.always(4)));
  private static final Multiprocessor BUS =
      Multiprocessor.asynchronous(cpus(6).withThink(new Exponential(10)), modules(1));

  @Test
  void intervalsCoverOnASmallCrossbar() {
    assertCoverage("4 x 4", Multiprocessor.of(4, 4), 2.62096774, 0.001, 60);
  }

  /**
   * The controls leave less noise here than the room for unseen events, so the test is one-sided,
   * and a bound of twice that room, six requests in 20,000, keeps the intervals from being padded
   * further.
   */
  @Test
  void intervalsCoverAtLeastAsOftenInTheShortestRuns() {
    assertAmpleCoverage("4 x 4", Multiprocessor.of(4, 4), 2.62096774);
    assertAmpleCoverage("requests in flight", PIPELINED, 9.625849506);
    assertAmpleCoverage("asynchronous bus", BUS, 6 / 11.36825286);
  }

  /**
   * The controls make so narrow an interval affordable, and any bias from the warm-up would show in
   * it.
   */
  @Test
  void intervalsCoverAtAFinePrecision() {
    assertCoverage("16 x 16 to 0.002%", Multiprocessor.of(16, 16), 9.625849506, 2e-5, 12);
  }

  /** With so few states, the controls leave little but the noise of the rarest. */
  @Test
  void intervalsCoverWhereTheControlsExplainNearlyAll() {
    assertCoverage("4 x 4 to 0.001%", Multiprocessor.of(4, 4), 325.0 / 124, 1e-5, 20);
  }

  /** The truth is Patel's (1981) recursion, which is exact where blocked requests are discarded. */
  @Test
  void intervalsCoverOnAButterfly() {
    Multiprocessor network =
        Multiprocessor.of(8, 8)
            .withInterconnect(Interconnect.Butterfly.of(2))
            .withResubmission(StandardResubmission.DISCARD);

    assertCoverage("butterfly", network, 8 * (1 - Math.pow(1 - 39.0 / 128, 2)), 0.005, 60);
  }

  /**
   * With more slots than cycles of latency, a blocking port gives the plain crossbar's throughput.
   */
  @Test
  void intervalsCoverWithRequestsInFlight() {
    assertCoverage(
        "requests in flight",
        PIPELINED,
        Metric.THROUGHPUT,
        9.625849506,
        BRIEF.withPrecision(5e-5),
        60);
  }

  /** Ten replications share two engines, and fit three controls. */
  @Test
  void intervalsCoverInRunsOfFixedLength() {
    assertCoverage(
        "4 x 4, fixed length",
        Multiprocessor.of(4, 4),
        Metric.THROUGHPUT,
        2.62096774,
        RunSettings.defaults().withPrecision(0.005).withCycles(2000).withWarmup(100),
        100);
  }

  /** The truth is from long runs of an independent simulator. */
  @Test
  void intervalsCoverWhereLongServicesAreRare() {
    assertCoverage("rare long services", Systems.rareLongService(512), 1.2332, 0.03, 60);
  }

  /** The truth is Takács's. */
  @Test
  void intervalsCoverWithoutAClock() {
    assertCoverage(
        "asynchronous bus", BUS, Metric.THROUGHPUT, 6 / 11.36825286, BRIEF.withPrecision(3e-5), 30);
  }

  /**
   * Two processors on two modules, one of which draws a share q: they are apart with probability
   * 2q(1 − q) after a cycle apart, and 1 − q or q after a cycle together at one of the two.
   */
  @Test
  void intervalsCoverWhereTheTargetsServeAsAControl() {
    double q = 0.8;
    double togetherPerApart = q * q / (1 - q) + (1 - q) * (1 - q) / q;
    Multiprocessor hot =
        Multiprocessor.clocked(cpus(2).withAccess(new HotSpotAccess(0.6, 0)), modules(2));

    assertCoverage("hot spot", hot, 1 + 1 / (1 + togetherPerApart), 0.005, 100);
  }

  /** The fullest of 16 modules gets 2.06291649 of 8 requests on average, by the multinomial law. */
  @Test
  void intervalsCoverWithForks() {
    Multiprocessor forking = Multiprocessor.clocked(cpus(1).withFork(8), modules(16));

    assertCoverage("forks", forking, 8 / 2.06291649, 0.002, 40);
  }

  /**
   * Long queues forget slowly, and each window lasts only about as long as its warm-up. With
   * exponential services, every way to spread N requests over M modules is equally likely, so MN/(N
   * + M − 1) modules are busy.
   */
  @Test
  void intervalsCoverWhereTheWindowsAreShortBesideTheWarmUp() {
    Multiprocessor crowded =
        Multiprocessor.asynchronous(cpus(32), modules(4).withService(new Exponential(1)));

    assertCoverage("long queues", crowded, 4.0 * 32 / 35, 0.005, 12);
  }

  /** One request in 10,001 takes 1,000 cycles and not 1. */
  @Test
  void intervalsCoverWhereASlowModuleIsRare() {
    assertCoverage("rare slow module", Systems.rareSlowModule(1e-4), 10_001.0 / 11_000, 0.02, 12);
  }

  /**
   * Two processors with a round of about 105 cycles drift past each other's phase. The truth is
   * from the Markov chain of the gap between them.
   */
  @Test
  void intervalsCoverWhereThePhasesDrift() {
    RunSettings settings = RunSettings.defaults().withPrecision(Map.of(Metric.WAIT, 0.1));
    assertCoverage("drifting", Systems.jittering(2, 100, 5), Metric.WAIT, 0.00691400, settings, 20);
  }

  private static void assertCoverage(
      String name, Multiprocessor system, double truth, double precision, int quickSeeds) {
    assertCoverage(
        name,
        system,
        Metric.THROUGHPUT,
        truth,
        RunSettings.defaults().withPrecision(precision),
        quickSeeds);
  }

  private static void assertCoverage(
      String name,
      Multiprocessor system,
      Metric metric,
      double truth,
      RunSettings settings,
      int quickSeeds) {
    List<Estimate> estimates = estimates(system, metric, settings, quickSeeds);
    double precision = settings.precision().get(metric);

    assertThat(estimates).allMatch(estimate -> estimate.relativeHalfWidth() <= precision);
    assertShareCovering(name, estimates, truth, AlternativeHypothesis.TWO_SIDED);
  }

  private static void assertAmpleCoverage(String name, Multiprocessor system, double truth) {
    List<Estimate> estimates =
        estimates(system, Metric.THROUGHPUT, BRIEF.withPrecision(0.005), 100);

    assertThat(estimates).allMatch(estimate -> estimate.relativeHalfWidth() <= 6.0 / 20_000);
    assertShareCovering(name + ", shortest run", estimates, truth, AlternativeHypothesis.LESS_THAN);
  }

  private static List<Estimate> estimates(
      Multiprocessor system, Metric metric, RunSettings settings, int quickSeeds) {
    return IntStream.rangeClosed(1, Integer.getInteger("coverage.seeds", quickSeeds))
        .parallel()
        .mapToObj(
            seed -> Simulator.onCallingThread().run(system, settings.withSeed(seed)).get(metric))
        .toList();
  }

  private static void assertShareCovering(
      String name, List<Estimate> estimates, double truth, AlternativeHypothesis fault) {
    int seeds = estimates.size();

    int covering = (int) estimates.stream().filter(estimate -> estimate.contains(truth)).count();
    double pValue = new BinomialTest().binomialTest(seeds, covering, 0.95, fault);
    String outcome =
        String.format(
            Locale.ROOT,
            "%s: %d of %d cover, p = %.3f",
            name,
            covering,
            seeds,
            Math.min(1, pValue));
    System.out.println(outcome);

    assertThat(pValue).as(outcome).isGreaterThan(LEVEL);
  }
}
