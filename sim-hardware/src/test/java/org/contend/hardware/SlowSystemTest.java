package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.HardSystems.queued;
import static org.contend.hardware.HardSystems.rarely;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.assertCovers;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.List;
import java.util.stream.IntStream;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ExactAnswers.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Systems that look settled for millions of cycles after power-on, and are not. Intervals are at
 * 10⁻⁶ a check. Each slow one is also made quick enough to settle, which shows its right value.
 */
class SlowSystemTest {
  private static final RunSettings CAPPED = STRICT.withMaxRequests(20_000_000);

  /** Each slow service leaves one more request queued for good. */
  @Test
  void aBacklogThatBuildsUpSlowlyIsWaitedFor() {
    SimulationResult quick = SIMULATOR.run(slowBacklog(5e-4), STRICT);

    assertUnsettled(slowBacklog(1e-6), Metric.WAIT, 15);
    assertThat(quick.converged()).isTrue();
    assertCovers(quick.get(Metric.WAIT), 15 * 1.0005, 0.01);
    assertThat(quick.get(Metric.WAIT_P99).mean()).isEqualTo(15);
  }

  /** The values are from an independent simulator. */
  @Test
  void soIsOneThatRareVisitsLeave() {
    ProcessorGroup queuing = queued(cpus(4), 8);
    Multiprocessor network =
        Multiprocessor.clocked(
                cpus(4).withOutstanding(8).withAccess(new FavouriteAccess(0.99999)), modules(4))
            .withInterconnect(Interconnect.Butterfly.of(2).withBuffer(4));
    SimulationResult quick =
        SIMULATOR.run(
            Multiprocessor.clocked(queuing.withAccess(new FavouriteAccess(0.999)), modules(4)),
            STRICT);

    assertUnsettled(
        Multiprocessor.clocked(queuing.withAccess(new FavouriteAccess(0.999999)), modules(4)),
        Metric.WAIT,
        3.2);
    assertUnsettled(network, Metric.WAIT, 4.9);
    assertThat(quick.converged()).isTrue();
    assertThat(quick.get(Metric.WAIT).mean()).isBetween(3.0, 4.0);
  }

  @Test
  void aFullStartDoesNotCountWhereThePeriodShowsThatNothingQueues() {
    Multiprocessor lone = Multiprocessor.clocked(queued(cpus(1), 8), modules(1));

    for (RunSettings settings : List.of(STRICT, STRICT.withCycles(1000))) {
      SimulationResult result = SIMULATOR.run(lone, settings);

      assertThat(result.converged()).isTrue();
      assertThat(result.get(Metric.WAIT).mean()).isZero();
    }
    assertThat(SIMULATOR.run(lone, STRICT).get(Metric.WAIT)).isEqualTo(new Estimate(0, 0));
  }

  /**
   * Nothing stalls these processors, so they issue together for ever. Each waits for half of the
   * others that draw its module, for 3 cycles each.
   */
  @Test
  void processorsThatKeepTimeStayInStep() {
    SimulationResult result =
        SIMULATOR.run(
            Multiprocessor.clocked(
                queued(cpus(4).withThink(always(25)), 4), modules(8).withService(always(3))),
            CAPPED);

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.WAIT), 3 * 3.0 / 8 / 2, 0.01);
  }

  /** In each beat of 1,001 rounds, gaps of 0 to 9 cycles leave waits of 10 + 2 × (9 + … + 1). */
  @Test
  void processorsThatKeepDifferentTimesSlidePastEachOther() {
    SimulationResult result =
        SIMULATOR.run(
            Multiprocessor.clocked(
                List.of(
                    queued(cpus(1).withThink(always(999)), 4),
                    queued(cpus(1).withThink(always(1000)), 4)),
                List.of(modules(1).withService(always(10)).withLatency(new DiscreteUniform(1, 2)))),
            STRICT);

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.WAIT), 100.0 / 2001, 0.01);
  }

  /** The first conflict comes in cycle 20,020,001. The throughput is that of a long run. */
  @Test
  void tracesThatSlideIntoEachOtherAreNotTakenForFreeOfConflicts() {
    TraceAccess traces =
        new TraceAccess(
            List.of(trace(10_000, 1, 0, 3000), trace(10_001, 2, 7000, 8000)), TraceAccess.End.LOOP);

    assertUnsettled(
        Multiprocessor.clocked(cpus(2).withAccess(traces), modules(4)), Metric.THROUGHPUT, 1.82);
  }

  @Test
  void norAreStrides() {
    Multiprocessor system =
        Multiprocessor.clocked(
                List.of(
                    cpus(1).withAccess(new StrideAccess(4, 0, 0).withLength(65_536)),
                    cpus(1).withAccess(new StrideAccess(4, 32_768, 0).withLength(65_540))),
                List.of(modules(4)))
            .withMapping(new Mapping.Interleave(16_384));

    assertUnsettled(system, Metric.THROUGHPUT, 1.9998);
  }

  /** Early luck leaves the first processor with one of two waits for good. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anIntervalTakesInBothOfTwoLevels(long seed) {
    ProcessorGroup striding =
        cpus(1)
            .withThink(new DiscreteUniform(2, 4))
            .withFork(2)
            .withOutstanding(2)
            .withAccess(new StrideAccess(20, 0, 0).withLength(4096))
            .withBroadcast(true);
    ProcessorGroup hot =
        cpus(2).withFork(2).withOutstanding(4).withAccess(new HotSpotAccess(0.999, 0));
    Multiprocessor system =
        Multiprocessor.clocked(
                List.of(striding, hot),
                List.of(modules(4).withPorts(2).withArbiter(StandardArbiter.ROUND_ROBIN)))
            .withMapping(new Mapping.Xor(4));

    Estimate wait =
        SIMULATOR
            .run(system, RunSettings.defaults().withMaxRequests(40_000_000).withSeed(seed))
            .figures()
            .processors()
            .get(0)
            .get(Metric.WAIT);

    assertCovers(wait, 0.20248, 0.02);
    assertCovers(wait, 0.19270, 0.02);
  }

  @Test
  void aBacklogThatGrowsIsOverload() {
    Multiprocessor system =
        Multiprocessor.clocked(
            queued(cpus(16).withThink(Geometric.of(0.9, 0)), 1_000_000), modules(12));
    RunSettings fixed = STRICT.withCycles(40_000).withWarmup(2000).withReplications(4);

    for (RunSettings settings :
        List.of(STRICT, fixed, fixed.withReplications(1), STRICT.withCycles(1000))) {
      SimulationResult result = SIMULATOR.run(system, settings);

      assertThat(result.converged()).isFalse();
      assertThat(result.warnings())
          .singleElement()
          .asString()
          .containsPattern(
              "overloaded: 14\\.[34]\\d* requests a cycle are offered and 12 are served");
    }
  }

  /** With 16, the last processors are not served once in a run, and their waiting still counts. */
  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void aPriorityCannotShortenTheMeanWait(int processors) {
    Known known = ExactAnswers.priorityBus(processors, 0.3);

    SimulationResult result = SIMULATOR.run(known.system(), STRICT);

    assertThat(result.converged()).isTrue();
    assertCovers(result.get(Metric.WAIT), known.truth().get(Metric.WAIT), 0.01);
    assertCovers(result.get(Metric.RESPONSE), known.truth().get(Metric.WAIT) + 1, 0.01);
  }

  /**
   * The waits of the first round are short, and those of the last are cut off. That leaves out 2%
   * of the waiting, which only the queues give away where the cap allows no other check.
   */
  @Test
  void aRunThatBreaksLittlesLawHasNotConverged() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(400), modules(1).withArbiter(StandardArbiter.ROUND_ROBIN));
    RunSettings settings = STRICT.withWarmup(0).withMaxRequests(1000);

    SimulationResult result = SIMULATOR.run(system, settings.withCycles(10_000));

    assertThat(result.get(Metric.WAIT).mean()).isCloseTo(0.98 * 399, within(0.1));
    assertThat(result.converged()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("give 399 by Little's law"));
  }

  @Test
  void theExactAnswersAreThoseOfIndependentCalculations() {
    assertThat(ExactAnswers.priorityBus(8, 0.3).truth().get(Metric.WAIT))
        .isCloseTo(4.66692, within(5e-6));
    assertThat(ExactAnswers.bus(8, 100, new Lognormal(1, 2)).truth().get(Metric.WAIT))
        .isCloseTo(0.172097, within(5e-7));
  }

  /** The run says so, and its interval still takes in the true figure. */
  private static void assertUnsettled(Multiprocessor system, Metric metric, double truth) {
    SimulationResult result = SIMULATOR.run(system, CAPPED);

    assertThat(result.converged()).isFalse();
    assertThat(result.warnings()).singleElement().asString().contains("had not settled");
    assertThat(result.get(metric).contains(truth)).as("%s", result.get(metric)).isTrue();
  }

  private static Multiprocessor slowBacklog(double slip) {
    return Multiprocessor.clocked(queued(cpus(1), 16), modules(1).withService(rarely(1, 2, slip)));
  }

  /** A trace that keeps to its own module, but for a stretch of lines at module 0. */
  private static Trace trace(int lines, int own, int from, int to) {
    return new ListedTrace(
        false,
        IntStream.range(0, lines)
            .mapToLong(line -> 4L * (line >= from && line < to ? 0 : own))
            .mapToObj(address -> new ListedTrace.Line(address, 0, 0))
            .toList());
  }
}
