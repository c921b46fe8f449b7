package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.hardware.Systems.SIMULATOR;

import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.ExactAnswers.Known;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.statistics.estimate.RequestMix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A search for converged figures that are wrong. Each is held against an exact answer or against
 * the naive simulator run long. {@code -Dhard.systems=N} draws so many of each family, from the
 * seed {@code -Dhard.first}, and {@code -Dhard.effort=N} makes the cap and the naive runs N times
 * as long.
 */
class HardSystemsTest {
  private static final int SYSTEMS = Integer.getInteger("hard.systems", 4);
  private static final int FIRST = Integer.getInteger("hard.first", 0);
  private static final int EFFORT = Integer.getInteger("hard.effort", 1);
  private static final int NAIVE_RUNS = 16;
  private static final double NAIVE_REQUESTS = 20_000;

  /**
   * So many 95% half-widths are five standard errors. With the naive runs' 15 degrees of freedom, a
   * figure lies further with a chance below 10⁻⁴, and the 36 systems raise a false alarm with one
   * of about 1%.
   */
  private static final double FURTHEST = 2.5;

  private static final RunSettings SETTINGS =
      RunSettings.defaults().withPrecision(0.01).withMaxRequests(10_000_000L * EFFORT);

  @ParameterizedTest
  @EnumSource
  void everyConvergedFigureIsRightAndMostConverge(HardSystems.Family family) {
    SoftAssertions softly = new SoftAssertions();
    int converged = 0;
    int figures = 0;
    int covered = 0;
    for (long seed = FIRST; seed < FIRST + SYSTEMS; seed++) {
      Known known = family.draw(seed);
      SimulationResult result = SIMULATOR.run(known.system(), SETTINGS.withSeed(seed));
      if (!result.converged()) {
        continue;
      }
      converged++;
      Map<String, Estimate> ours = NaiveFigures.of(result);
      Map<String, Estimate> truths = truthOf(known, seed, result);
      assertThat(truths.get("throughput").relativeHalfWidth()).isLessThan(0.1);
      for (Map.Entry<String, Estimate> truth : truths.entrySet()) {
        Estimate figure = ours.get(truth.getKey());
        double room = Math.hypot(figure.halfWidth(), truth.getValue().halfWidth()) + 1e-9;
        double distance = Math.abs(figure.mean() - truth.getValue().mean()) / room;
        figures++;
        covered += distance <= 1 ? 1 : 0;
        softly
            .assertThat(distance)
            .as("%d: %s is %s, not %s, in %s", seed, truth.getKey(), figure, truth, known.system())
            .isLessThan(FURTHEST);
      }
    }
    System.out.printf(
        "%s: %d of %d converge, and %d of %d figures cover%n",
        family, converged, SYSTEMS, covered, figures);
    softly.assertThat(converged).isGreaterThanOrEqualTo(SYSTEMS / 2);
    softly.assertAll();
  }

  private static Map<String, Estimate> truthOf(Known known, long seed, SimulationResult result) {
    Multiprocessor system = known.system();
    Map<String, Estimate> truths = new TreeMap<>();
    if (!known.truth().isEmpty()) {
      double throughput = known.truth().get(Metric.THROUGHPUT);
      double wait = known.truth().get(Metric.WAIT);
      double service = RequestMix.of(new Floorplan(system)).service().mean();
      Map.of(
              "throughput",
              throughput,
              "wait",
              wait,
              "response",
              wait + service,
              "bandwidth",
              throughput * service,
              "queue_length",
              throughput * wait / system.modules())
          .forEach((name, value) -> truths.put(name, new Estimate(value, 0)));
      return truths;
    }
    double requests = NAIVE_REQUESTS * EFFORT;
    double cycles =
        Math.ceil(Math.max(result.warmup(), requests / result.get(Metric.THROUGHPUT).mean()));
    // Each run has a warm-up of its own length, so that those of a system without chance differ
    // too.
    NaiveSums.estimate(
            NAIVE_RUNS,
            SETTINGS.confidence(),
            run ->
                new NaiveSimulator(system, 1000 * seed + run)
                    .run(Math.ceil(cycles * (1 + run / 16.7)), cycles))
        .forEach(
            (name, naive) -> {
              // The naive runs miss rare events too, and their edges cut off a few requests.
              double room = 8 / requests * Math.max(1, naive.mean());
              truths.put(name, new Estimate(naive.mean(), Math.max(room, naive.halfWidth())));
            });
    truths.keySet().retainAll(NaiveFigures.of(result).keySet());
    return truths;
  }
}
