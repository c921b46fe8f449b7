package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.Timeline;
import org.contend.core.system.Multiprocessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run of fixed length is so many consecutive cycles of one machine. */
class LiteralRunTest {
  private static final RunSettings ONCE = RunSettings.defaults().withReplications(1);
  private static final int CYCLES = 3000;

  @Property(tries = 40, seed = "4")
  void itIsTheRunThatTheTimelineShows(
      @ForAll long seed, @ForAll boolean regular, @ForAll boolean warm) {
    Multiprocessor system = regular ? RegularSystems.of(seed) : RandomSystems.of(seed);
    int warmup = warm ? 777 : 0;

    SimulationResult run =
        SIMULATOR.run(
            system,
            ONCE.withSeed(seed).withWarmup(warmup).withCycles(CYCLES).withMaxRequests(1000));

    double[] served = new double[system.modules()];
    double[] waiting = new double[system.modules()];
    for (Timeline.Span span : SIMULATOR.timeline(system, seed, warmup + CYCLES).spans()) {
      double[] sums = span.activity() == Timeline.Activity.SERVED ? served : waiting;
      sums[span.module()] += Math.max(0, span.to() - Math.max(warmup, span.from())) / CYCLES;
    }
    for (int module = 0; module < served.length; module++) {
      Map<Metric, Estimate> figures = run.figures().modules().get(module);
      assertThat(figures.get(Metric.MEMORY_UTILIZATION).mean())
          .isCloseTo(served[module], within(1e-9));
      assertThat(figures.get(Metric.QUEUE_LENGTH).mean()).isCloseTo(waiting[module], within(1e-9));
    }
  }

  /**
   * The values are from a plain simulator that scans every cycle. The first 65,536 cycles have no
   * conflict.
   */
  @Test
  void aMillionCyclesOfAStrideAreNotCutIntoPieces() {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(4).withAccess(new StrideAccess(4, 0, 4096)),
                modules(8).withService(always(2)).withArbiter(StandardArbiter.ROUND_ROBIN))
            .withMapping(new Mapping.Xor(4));

    SimulationResult result = SIMULATOR.run(system, ONCE.withWarmup(0).withCycles(1e6));

    assertThat(result.get(Metric.THROUGHPUT).mean()).isCloseTo(1.8133, within(5e-5));
    assertThat(result.get(Metric.WAIT).mean()).isCloseTo(0.2060, within(5e-5));
  }

  /** The lone processor is served in cycles 6, 13, 20 and so on. */
  @ParameterizedTest
  @ValueSource(ints = {5, 10, 70})
  void replicationsSideBySideEachMeasureTheirOwnCycles(int replications) {
    Multiprocessor system = Multiprocessor.clocked(cpus(1).withThink(always(6)), modules(3));
    RunSettings settings = RunSettings.defaults().withReplications(replications).withCycles(10);

    SimulationResult literal = SIMULATOR.run(system, settings.withWarmup(4));
    SimulationResult staggered = SIMULATOR.run(system, settings.withCycles(700));

    assertThat(literal.samples().get(Metric.THROUGHPUT))
        .hasSize(Math.min(64, replications))
        .containsOnly(0.2);
    assertThat(literal.requests()).isEqualTo(2L * replications);
    assertThat(staggered.requests()).isEqualTo(100L * replications);
    assertThat(staggered.cycles()).isEqualTo(700);
  }

  /**
   * In the first round, 40 processors wait for 0 to 39 services, and in the second for 39 each. The
   * waits fit the histogram, pass its end, and overflow a counter.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 1e12})
  void waitsOfAnyLengthAreCountedOnce(double service) {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(40),
            modules(1).withService(always(service)).withArbiter(StandardArbiter.ROUND_ROBIN));

    SimulationResult result =
        SIMULATOR.run(
            system,
            RunSettings.defaults().withReplications(6).withWarmup(0).withCycles(80 * service));

    assertThat(result.requests()).isEqualTo(6 * 80);
    assertThat(result.get(Metric.WAIT).mean() / service).isCloseTo(29.25, within(1e-9));
    assertThat(result.figures().modules().get(0).get(Metric.WAIT).mean() / service)
        .isCloseTo(29.25, within(1e-9));
    assertThat(result.figures().processors().get(1).get(Metric.WAIT).mean())
        .isEqualTo(20 * service);
    assertThat(result.waitDistribution().get(0).share().mean()).isCloseTo(1.0 / 80, within(1e-12));
    assertThat(result.get(Metric.WAIT_P50).mean()).isEqualTo(39 * service);
  }

  @Test
  void aLoneProcessorMakesOneRequestARound() {
    Multiprocessor system = Multiprocessor.clocked(cpus(1).withThink(always(99)), modules(1));

    assertThat(SIMULATOR.run(system, ONCE.withCycles(1e6)).requests()).isEqualTo(10_000);
  }

  @Test
  void roundRobinGivesEachProcessorExactlyItsShare() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(5), modules(1).withArbiter(StandardArbiter.ROUND_ROBIN));

    SimulationResult result =
        SIMULATOR.run(system, RunSettings.defaults().withCycles(30_000).withWarmup(100));

    assertThat(result.figures().processors())
        .hasSize(5)
        .allSatisfy(
            figures -> assertThat(figures.get(Metric.THROUGHPUT)).isEqualTo(new Estimate(0.2, 0)));
  }
}
