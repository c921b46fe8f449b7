package org.contend.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.contend.hardware.Grant.at;
import static org.contend.hardware.Grant.grants;
import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;
import static org.contend.hardware.Systems.ownModule;

import java.util.List;
import java.util.stream.Stream;
import org.contend.core.access.StrideAccess;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;

/** Who is granted when, cycle by cycle. */
class CycleTest {
  private static final MemoryGroup BY_PRIORITY =
      modules(1).withArbiter(StandardArbiter.FIXED_PRIORITY);

  @Test
  void aServiceHoldsItsModuleUntilItIsOver() {
    MemoryGroup module = modules(1).withService(always(3)).withArbiter(StandardArbiter.ROUND_ROBIN);

    assertThat(grants(Multiprocessor.clocked(cpus(2), module), 7))
        .containsExactly(at(0, 0), at(3, 1), at(6, 0));
  }

  @Test
  void aProcessorThinksFirstAndAgainAfterEachService() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(1).withThink(always(2)), modules(1).withService(always(3)));

    assertThat(grants(system, 13)).containsExactly(at(2, 0), at(7, 0), at(12, 0));
  }

  @Test
  void aBusIsHeldForTheWholeService() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(3).withAccess(ownModule()), modules(3).withService(always(4)))
            .withInterconnect(new Interconnect.Buses(2, StandardArbiter.ROUND_ROBIN));

    assertThat(grants(system, 9))
        .containsExactly(at(0, 0), at(0, 1), at(4, 0), at(4, 2), at(8, 1), at(8, 2));
  }

  @Test
  void aModuleThatGetsNoBusKeepsItsPriorities() {
    Multiprocessor system =
        Multiprocessor.clocked(
                cpus(4).withAccess(ownModule()),
                modules(2).withArbiter(StandardArbiter.ROUND_ROBIN))
            .withInterconnect(new Interconnect.Buses(1, StandardArbiter.ROUND_ROBIN));

    assertThat(grants(system, 5)).containsExactly(at(0, 0), at(1, 1), at(2, 2), at(3, 3), at(4, 0));
  }

  @Test
  void aFifoBusGoesToTheModuleWithTheOldestPick() {
    List<ProcessorGroup> groups =
        Stream.of(0, 2, 1)
            .map(think -> cpus(1).withThink(always(think)).withAccess(ownModule()))
            .toList();
    Multiprocessor system =
        Multiprocessor.clocked(groups, List.of(modules(3).withService(always(5))))
            .withInterconnect(new Interconnect.Buses(1, StandardArbiter.FIFO));

    assertThat(grants(system, 16)).containsExactly(at(0, 0), at(5, 2), at(10, 1), at(15, 0));
  }

  @Test
  void aDiscardedRequestWaitsOneCycleAndItsProcessorThinksAgain() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(2).withThink(always(1)), BY_PRIORITY.withService(always(3)))
            .withResubmission(StandardResubmission.DISCARD);

    assertThat(grants(system, 6)).containsExactly(at(1, 0), at(5, 0));
    assertThat(Grant.spans(system, 1, 6, Timeline.Activity.WAITING))
        .extracting(Span::processor, Span::from, Span::to)
        .containsExactly(tuple(1, 1.0, 2.0), tuple(1, 3.0, 4.0), tuple(1, 5.0, 6.0));
  }

  @Test
  void aForkThinksOnlyWhenItsLastPartHasEnded() {
    Multiprocessor system =
        Multiprocessor.clocked(
            cpus(1).withFork(3).withThink(always(1)), modules(1).withService(always(2)));

    assertThat(grants(system, 9)).containsExactly(at(1, 0), at(3, 0), at(5, 0), at(8, 0));
  }

  @Test
  void thinkAndServiceCanDependOnTheMemoryGroup() {
    ProcessorGroup alternating =
        cpus(1)
            .withAccess(new StrideAccess(4, 0, 0))
            .withThink(always(1), always(10))
            .withService(always(2), always(3));
    Multiprocessor system =
        Multiprocessor.clocked(List.of(alternating), List.of(modules(1), modules(1)));

    assertThat(Grant.services(system, 1, 20))
        .extracting(Span::module, Span::from, Span::to)
        .containsExactly(tuple(0, 1.0, 3.0), tuple(1, 13.0, 16.0), tuple(0, 17.0, 19.0));
  }

  @Test
  void withoutAClockARequestStartsTheMomentItsModuleIsFree() {
    Multiprocessor system =
        Multiprocessor.asynchronous(
            cpus(2).withThink(always(0.25)), BY_PRIORITY.withService(always(1.5)));

    assertThat(grants(system, 4)).containsExactly(at(0.25, 0), at(1.75, 1), at(3.25, 0));
  }

  @Test
  void aRequestThatBacksOffAsksAgainAfterItsPause() {
    Multiprocessor system =
        Multiprocessor.clocked(cpus(2).withThink(always(3)), BY_PRIORITY)
            .withResubmission(Plugins.resubmission(request -> request.backOff(2)));

    assertThat(grants(system, 8)).containsExactly(at(3, 0), at(6, 1), at(7, 0));
  }
}
