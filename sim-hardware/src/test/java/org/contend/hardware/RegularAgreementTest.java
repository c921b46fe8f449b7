package org.contend.hardware;

import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.assertj.core.api.SoftAssertions;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;

/**
 * Automatic runs against long runs of the naive simulator, on regular systems. Two figures of each
 * are compared at 10⁻⁵, so 36 systems raise a false alarm with a chance below 0.1%. {@code
 * -Dregular.systems=N} tries more, and {@code -Dregular.requests=N} makes the naive runs longer.
 */
class RegularAgreementTest {
  private static final int SYSTEMS = Integer.getInteger("regular.systems", 24);
  private static final double REQUESTS = Integer.getInteger("regular.requests", 40_000);
  private static final int STARTS = 8;
  private static final double CONFIDENCE = 1 - 1e-5;

  /** The edges of a naive window cut off up to about this many requests. */
  private static final double EDGE_REQUESTS = 16;

  private static final RunSettings SETTINGS =
      RunSettings.defaults()
          .withConfidence(CONFIDENCE)
          .withPrecision(0.01)
          .withMaxRequests(16_000_000);

  @Test
  void eachRunIsRightOrSaysThatItHasNotConvergedAndFewSaySo() {
    check(RegularSystems::of, SYSTEMS, SYSTEMS / 6);
  }

  /** Of the first 12, five are too slow for runs that start apart to meet within the cap. */
  @Test
  void andSoWithRequestsInFlightAndOnButterflies() {
    check(seed -> PipelinedSystems.steady(RegularSystems.of(seed), seed), SYSTEMS / 2, SYSTEMS / 4);
  }

  private static void check(LongFunction<Multiprocessor> systems, int count, int mostUnconverged) {
    SoftAssertions softly = new SoftAssertions();
    List<Long> unconverged = new ArrayList<>();
    for (long seed = 0; seed < count; seed++) {
      Multiprocessor system = systems.apply(seed);
      SimulationResult result = SIMULATOR.run(system, SETTINGS);
      if (!result.converged()) {
        unconverged.add(seed);
        continue;
      }
      Map<String, Estimate> naive = runNaively(system, seed, result);
      for (Metric metric : List.of(Metric.THROUGHPUT, Metric.WAIT)) {
        Estimate ours = result.get(metric);
        Estimate theirs = naive.get(metric.label());
        double edges = EDGE_REQUESTS / REQUESTS * theirs.mean();
        softly
            .assertThat(ours.mean())
            .as("%s of system %d, %s", metric.label(), seed, system)
            .isCloseTo(
                theirs.mean(), within(Math.hypot(ours.halfWidth(), theirs.halfWidth()) + edges));
      }
      softly
          .assertThat(naive.get("throughput").relativeHalfWidth())
          .as("system %d", seed)
          .isLessThan(0.25);
    }
    System.out.println("not converged: " + unconverged + " of " + count);
    softly.assertThat(unconverged).hasSizeLessThanOrEqualTo(mostUnconverged);
    softly.assertAll();
  }

  /**
   * Each start has a longer warm-up than the last, so that those of a system without chance differ
   * too.
   */
  private static Map<String, Estimate> runNaively(
      Multiprocessor system, long seed, SimulationResult result) {
    double cycles = Math.ceil(REQUESTS / result.get(Metric.THROUGHPUT).mean());
    return NaiveSums.estimate(
        STARTS,
        CONFIDENCE,
        start -> new NaiveSimulator(system, 1000 * seed + start).run((start + 1) * cycles, cycles));
  }
}
