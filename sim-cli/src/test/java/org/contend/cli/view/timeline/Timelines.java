package org.contend.cli.view.timeline;

import java.util.List;
import java.util.OptionalInt;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Activity;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Timelines written by hand. */
final class Timelines {
  /** Processor 0 forks to both modules and processor 1 does not, on one bus. */
  static final Multiprocessor FORK_ON_A_BUS =
      Multiprocessor.clocked(
              List.of(ProcessorGroup.of(1).withFork(2), ProcessorGroup.of(1)),
              List.of(MemoryGroup.of(2)))
          .withInterconnect(Interconnect.Buses.of(1));

  static final Timeline FIVE_CYCLES =
      new Timeline(
          5,
          List.of(
              new Span(0, 0, Activity.SERVED, 0, OptionalInt.of(0), 0, 2),
              new Span(0, 1, Activity.WAITING, 1, OptionalInt.empty(), 0, 2),
              new Span(1, 0, Activity.WAITING, 0, OptionalInt.empty(), 1, 3),
              new Span(0, 1, Activity.SERVED, 1, OptionalInt.of(0), 2, 3),
              new Span(1, 0, Activity.SERVED, 0, OptionalInt.of(0), 3, 4)));

  static final Multiprocessor WITHOUT_CLOCK =
      Multiprocessor.asynchronous(ProcessorGroup.of(2), MemoryGroup.of(1));

  static final Timeline REAL_TIMES =
      new Timeline(
          3,
          List.of(
              new Span(0, 0, Activity.SERVED, 0, OptionalInt.empty(), 0.25, 1.25),
              new Span(1, 0, Activity.WAITING, 0, OptionalInt.empty(), 0.251, 1.25),
              new Span(1, 0, Activity.SERVED, 0, OptionalInt.empty(), 1.25, 3)));

  private Timelines() {}
}
