package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Table;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The engine against the naive simulator. Up to 23 figures of each system are compared at 10⁻⁶, so
 * 100 systems raise a false alarm with a chance below 0.3%. {@code -Dnaive.systems=N} tries more.
 */
class NaiveAgreementTest {
  private static final int REPLICATIONS = 32;
  private static final double WARMUP = 200;
  private static final double LONGEST_WARMUP = 5000;
  private static final double REQUESTS = 1000;

  /** A periodic system has no noise, but the edges of its window can cut off this much service. */
  private static final double EDGE_CYCLES = 6;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("naive.systems", 40));
  }

  static LongStream fewerSeeds() {
    return seeds().limit(seeds().count() / 4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEngineAgreesWithTheNaiveSimulator(long seed) {
    assertAgree(RandomSystems.of(seed), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void andWithRequestsInFlightAndOnButterflies(long seed) {
    assertAgree(PipelinedSystems.random(seed), seed);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void andWhereModulesAreFreedAsTheyGrant(long seed) {
    assertAgree(
        OneCycleTest.crossbars(PipelinedSystems::random).skip(seed).findFirst().orElseThrow(),
        seed);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void andUnderAPluginPolicy(long seed) {
    Multiprocessor system =
        LongStream.iterate(100 * seed, next -> next + 1)
            .mapToObj(PipelinedSystems::random)
            .filter(it -> it.resubmission() != StandardResubmission.SAME_MODULE)
            .findFirst()
            .orElseThrow();
    boolean mayDiscard = system.resubmission() == StandardResubmission.DISCARD;
    CustomResubmission policy =
        Plugins.resubmission(
            request -> {
              if (mayDiscard && request.refusals() == 3) {
                request.discard();
              } else if (request.refusals() % 2 == 0) {
                request.redraw();
              } else {
                request.backOff(request.module() % 3);
              }
            });

    assertAgree(system.withResubmission(policy), seed);
  }

  /** With two ports, processors tie in larger groups, and each queue grants twice in a cycle. */
  @ParameterizedTest
  @CsvSource({"0.1, 1", "0.1, 2", "3, 1"})
  void andWhereLongQueuesGrantFromTheirTails(double think, int ports) {
    assertAgree(
        Multiprocessor.clocked(
            cpus(80).withThink(Geometric.withMean(think, 0)),
            modules(2).withPorts(ports).withArbiter(StandardArbiter.LEAST_RECENTLY_GRANTED)),
        0);
  }

  /** A calendar's slot takes one sleeper, but these tie, wake at once or sleep past its end. */
  @ParameterizedTest
  @CsvSource({"0, 1.5, 0.4", "0.001, 0.002, 0.4", "0.25, 30, 0.0005"})
  void andWhereSleepersFitNoSlotOfTheCalendar(double shortest, double longest, double longShare) {
    Table think =
        Table.of(List.of(shortest, 0.5, longest), List.of(0.2, 0.8 - longShare, longShare));
    Table service = Table.of(List.of(0.5, 1.0), List.of(0.5, 0.5));

    assertAgree(
        Multiprocessor.asynchronous(
            List.of(cpus(12).withThink(think)), List.of(modules(6).withService(service))),
        0);
  }

  /** Constant times, and about as few conflicts as are taken to break the processors' rhythm. */
  @ParameterizedTest
  @CsvSource({"4, 1, 8, 1", "16, 7, 4, 1", "16, 3, 60, 1", "6, 8, 2, 4", "32, 5, 32, 1"})
  void andWhereOnlyConflictsMoveThePhases(int processors, int think, int modules, int service) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(processors).withThink(always(think)),
            modules(modules).withService(always(service)));

    SimulationResult result = SIMULATOR.run(system, STRICT.withPrecision(0.005));
    Estimate naive =
        NaiveSums.estimate(
                REPLICATIONS,
                STRICT.confidence(),
                run -> new NaiveSimulator(system, run).run(3000, 6000))
            .get("wait");

    assertThat(result.replications()).as("short windows").isGreaterThan(1);
    assertThat(naive.relativeHalfWidth()).isLessThan(0.15);
    assertThat(result.get(Metric.WAIT).mean())
        .isCloseTo(
            naive.mean(),
            within(Math.hypot(naive.halfWidth(), result.get(Metric.WAIT).halfWidth())));
  }

  private static void assertAgree(Multiprocessor system, long seed) {
    double cycles =
        Math.ceil(REQUESTS / new NaiveSimulator(system, -seed).run(0, 500).get("throughput"));
    // An automatic run has short windows in copies. Waits without a bound depend on the length.
    boolean literal = seed % 2 == 0 || system.toString().contains("FIXED_PRIORITY");
    RunSettings settings =
        literal
            ? STRICT.withCycles(cycles).withWarmup(WARMUP).withReplications(REPLICATIONS)
            : STRICT.withPrecision(0.02).withMaxRequests(16_000_000);
    SimulationResult result = SIMULATOR.run(system, settings);
    Map<String, Estimate> engine = NaiveFigures.of(result);
    // A system that is slow to settle is as slow in the naive simulator.
    double warmup = Math.min(LONGEST_WARMUP, Math.max(WARMUP, result.warmup()));

    Map<String, Estimate> naive =
        NaiveSums.estimate(
            REPLICATIONS,
            STRICT.confidence(),
            run -> new NaiveSimulator(system, 1000 * seed + run).run(warmup, cycles));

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
}
