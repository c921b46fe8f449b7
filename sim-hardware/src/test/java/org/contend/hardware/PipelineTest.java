package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.contend.hardware.Systems.SIMULATOR;
import static org.contend.hardware.Systems.STRICT;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;
import static org.contend.hardware.Systems.onlyModule;

import java.util.List;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Geometric;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;

/**
 * Latency, requests in flight, ports and broadcast, cycle by cycle. {@link Rows} has the legend.
 */
class PipelineTest {
  private static final AccessPattern WORD_BY_WORD = new StrideAccess(4, 0, 0);
  private static final MemoryGroup BY_PRIORITY =
      modules(2).withArbiter(StandardArbiter.FIXED_PRIORITY);

  @Test
  void aReplyOnItsWayHoldsItsProcessorButNotItsModule() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(2).withThink(always(1)).withAccess(onlyModule(0)),
            BY_PRIORITY.withLatency(always(2)));

    assertThat(Rows.of(system, 8))
        .isEqualTo(
            """
            P0.0 .  S0 r  r  .  S0 r  r
            P1.0 .  w  S0 r  r  .  S0 r
            """);
  }

  @Test
  void aFullWindowStallsUntilAReplyAndOnlyThenThinks() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(1).withThink(always(1)).withAccess(WORD_BY_WORD).withOutstanding(2),
            modules(2).withLatency(always(4)));

    assertThat(Rows.of(system, 11))
        .isEqualTo(
            """
            P0.0 .  S0 r  r  r  r  .  S0 r  r  r
            P0.1 .  .  .  S1 r  r  r  r  .  S1 r
            """);
  }

  @Test
  void aBlockingPortHoldsUpWhatAQueuedPortLetsBy() {
    ProcessorGroup twiceEach = cpus(1).withAccess(new StrideAccess(2, 0, 0)).withOutstanding(3);
    MemoryGroup slow = modules(2).withService(always(3));

    assertThat(Rows.of(Multiprocessor.clocked(twiceEach, slow), 5))
        .isEqualTo(
            """
            P0.0 S0 S0 S0 .  S1
            P0.1 .  w  w  S0 S0
            """);
    assertThat(
            Rows.of(
                Multiprocessor.clocked(twiceEach.withPort(ProcessorGroup.Port.QUEUED), slow), 5))
        .isEqualTo(
            """
            P0.0 S0 S0 S0 w  w
            P0.1 .  w  w  S0 S0
            P0.2 .  .  S1 S1 S1
            """);
  }

  @Test
  void aForkTakesOneSlotUntilItsLastReply() {
    ProcessorGroup forking =
        cpus(1)
            .withAccess(WORD_BY_WORD)
            .withFork(2)
            .withOutstanding(2)
            .withLatency(always(0), always(3));
    Multiprocessor system =
        Multiprocessor.clocked(List.of(forking), List.of(modules(1), modules(1)));

    assertThat(Rows.of(system, 6))
        .isEqualTo(
            """
            P0.0 S0 .  .  .  S0 .
            P0.1 S1 r  r  r  S1 r
            P0.2 .  S0 .  .  .  S0
            P0.3 .  S1 r  r  r  S1
            """);
  }

  @Test
  void eachPortServesOneRequestAndNeedsItsOwnBus() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(3), modules(1).withPorts(2).withArbiter(StandardArbiter.ROUND_ROBIN));

    assertThat(Rows.of(system, 3))
        .isEqualTo(
            """
            P0.0 S0 S0 w
            P1.0 S0 w  S0
            P2.0 w  S0 S0
            """);
    assertThat(Rows.of(system.withInterconnect(Interconnect.Buses.of(1)), 3))
        .isEqualTo(
            """
            P0.0 S0 w  w
            P1.0 w  S0 w
            P2.0 w  w  S0
            """);
  }

  @Test
  void aDiscardedRequestFreesItsSlotAndItsPortForTheNextCycle() {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(1).withThink(always(1)).withOutstanding(2), modules(1).withService(always(3)))
            .withResubmission(StandardResubmission.DISCARD);

    assertThat(Rows.of(system, 8))
        .isEqualTo(
            """
            P0.0 .  S0 S0 S0 .  S0 S0 S0
            P0.1 .  .  .  w  .  .  .  w
            """);
  }

  @Test
  void aStrideStartsOverAtItsLength() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(1).withAccess(new StrideAccess(4, 4, 0).withLength(9)), modules(8));

    assertThat(Rows.of(system, 7)).isEqualTo("P0.0 S1 S2 S3 S1 S2 S3 S1\n");
  }

  @Test
  void withoutAClockAPortIsFreeAtTheInstantOfItsGrant() {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            cpus(1).withAccess(WORD_BY_WORD).withOutstanding(3),
            modules(2).withService(always(0.5)).withLatency(always(2.25)));

    assertThat(Grant.services(system, 1, 4))
        .extracting(Span::module, Span::from)
        .containsExactly(
            tuple(0, 0.0),
            tuple(1, 0.0),
            tuple(0, 0.5),
            tuple(1, 2.75),
            tuple(0, 2.75),
            tuple(1, 3.25));
  }

  /** A module's count of grants rises by more than one in a cycle, for a million cycles. */
  @Test
  void aLongWindowCountsEveryGrantOfAModuleWithSeveralPorts() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(8).withThink(Geometric.of(0.9, 0)), modules(1).withPorts(4));

    SimulationResult result =
        SIMULATOR.run(system, STRICT.withCycles(1_000_000).withReplications(2).withWarmup(0));

    double ofModule =
        result.figures().memoryGroups().get(0).metrics().get(Metric.THROUGHPUT).mean();
    assertThat(ofModule).isCloseTo(result.requests() / 2e6, within(1e-9)).isBetween(3.9, 4.0);
  }
}
