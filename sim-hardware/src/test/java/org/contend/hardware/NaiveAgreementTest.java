package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The engine against the naive simulator. Ten figures of each system are compared at 10⁻⁶, so 40
 * systems raise a false alarm with a chance below 0.1%. {@code -Dnaive.systems=N} tries more.
 */
class NaiveAgreementTest {
  private static final int REPLICATIONS = 24;
  private static final double WARMUP = 200;
  private static final double REQUESTS = 800;

  /** A periodic system has no noise, but the edges of its window can cut off this much service. */
  private static final double EDGE_CYCLES = 6;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("naive.systems", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEngineAgreesWithTheNaiveSimulator(long seed) {
    Multiprocessor system = RandomSystems.of(seed);
    double cycles =
        Math.ceil(REQUESTS / new NaiveSimulator(system, -seed).run(0, 500).get("throughput"));
    // An automatic run has short windows in copies. Waits without a bound depend on the length.
    boolean literal = seed % 2 == 0 || system.toString().contains("FIXED_PRIORITY");
    RunSettings settings =
        literal
            ? STRICT.withCycles(cycles).withWarmup(WARMUP).withReplications(REPLICATIONS)
            : STRICT.withPrecision(0.02).withMaxRequests(16_000_000);
    Map<String, Estimate> engine = figures(SIMULATOR.run(system, settings));

    Map<String, Estimate> naive =
        NaiveSums.estimate(
            REPLICATIONS,
            STRICT.confidence(),
            run -> new NaiveSimulator(system, 1000 * seed + run).run(WARMUP, cycles));

    assertThat(naive.get("throughput").relativeHalfWidth()).isLessThan(0.15);
    assertThat(naive.keySet()).isEqualTo(engine.keySet());
    naive.forEach(
        (name, expected) ->
            assertThat(engine.get(name).mean())
                .as("%s of %s", name, system)
                .isCloseTo(
                    expected.mean(),
                    within(
                        Math.hypot(expected.halfWidth(), engine.get(name).halfWidth())
                            + EDGE_CYCLES / cycles)));
  }

  private static Map<String, Estimate> figures(SimulationResult result) {
    Map<String, Estimate> figures = new HashMap<>();
    Stream.of(
            Metric.THROUGHPUT,
            Metric.BANDWIDTH,
            Metric.WAIT,
            Metric.RESPONSE,
            Metric.PROCESSING_POWER,
            Metric.PROCESSOR_UTILIZATION)
        .forEach(metric -> figures.put(metric.label(), result.get(metric)));
    figures.put(
        "throughput of processor 0", result.figures().processors().get(0).get(Metric.THROUGHPUT));
    figures.put(
        "queue_length of module 0", result.figures().modules().get(0).get(Metric.QUEUE_LENGTH));
    figures.put("share of empty queues", result.queueDistribution().get(0).share());
    figures.put("share of waits of 0", result.waitDistribution().get(0).share());
    return figures;
  }
}
