package org.contend.hardware.machine.arbiter;

import java.util.stream.Stream;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.random.Generator;

/** Gives each arbiter the fastest queues that can carry it out. */
public final class Arbiters {
  private Arbiters() {}

  /** The arbiters of the modules, and that of the buses if there are any. */
  public static Stream<Arbiter> of(Multiprocessor system) {
    return Stream.concat(
        system.memoryGroups().stream().map(MemoryGroup::arbiter),
        system.interconnect() instanceof Interconnect.Buses buses
            ? Stream.of(buses.arbiter())
            : Stream.empty());
  }

  /** Whether an arbiter or a policy may keep a request waiting for ever. */
  public static boolean mayStarve(Multiprocessor system) {
    return system.resubmission() instanceof CustomResubmission
        || of(system)
            .anyMatch(
                arbiter ->
                    arbiter == StandardArbiter.FIXED_PRIORITY || arbiter instanceof CustomArbiter);
  }

  /** Whether some module's arbiter may ask when a processor was last granted. */
  public static boolean needGrantHistory(Multiprocessor system) {
    return system.memoryGroups().stream()
        .map(MemoryGroup::arbiter)
        .anyMatch(
            arbiter ->
                arbiter == StandardArbiter.LEAST_RECENTLY_GRANTED
                    || arbiter instanceof CustomArbiter);
  }

  /**
   * The queues of requests in front of the modules. The fastest draw random numbers whether there
   * is a tie or not, so {@code drawOnlyOnTies} rules them out.
   */
  public static Queues atModules(
      CopyLayout layout, RequestHistory history, Generator random, boolean drawOnlyOnTies) {
    Multiprocessor system = layout.system();
    if (!drawOnlyOnTies
        && allAre(system, StandardArbiter.FIFO)
        && system.resubmission() == StandardResubmission.SAME_MODULE) {
      return new FifoQueues(layout.modules(), layout.requests(), random);
    }
    if (!drawOnlyOnTies && allAre(system, StandardArbiter.RANDOM) && !busesAskForPicks(system)) {
      int longestQueue = layout.plan().requests();
      return (long) layout.modules() * longestQueue <= DenseRandomQueues.MOST_CELLS
          ? new DenseRandomQueues(layout.modules(), longestQueue, random)
          : new RandomQueues(layout.modules(), 1, layout.requests(), random);
    }

    return new RankedQueues(
        layout.modules(),
        1,
        new Requesters.AtModule(layout, history),
        module -> system.memoryGroups().get(layout.groupOfModule(module)).arbiter(),
        random);
  }

  /** The queues of modules in front of the buses, one for each copy of the system. */
  public static Queues atBuses(
      Interconnect.Buses buses,
      CopyLayout layout,
      RequestHistory history,
      Queues modules,
      Generator random,
      boolean drawOnlyOnTies) {
    if (!drawOnlyOnTies && buses.arbiter() == StandardArbiter.RANDOM) {
      return new RandomQueues(layout.copies(), buses.count(), layout.modules(), random);
    }
    return new RankedQueues(
        layout.copies(),
        buses.count(),
        new Requesters.AtBuses(layout, history, modules),
        copy -> buses.arbiter(),
        random);
  }

  static boolean allAre(Multiprocessor system, StandardArbiter arbiter) {
    return system.memoryGroups().stream().allMatch(group -> group.arbiter() == arbiter);
  }

  private static boolean busesAskForPicks(Multiprocessor system) {
    return system.interconnect() instanceof Interconnect.Buses buses
        && (buses.arbiter() == StandardArbiter.FIFO || buses.arbiter() instanceof CustomArbiter);
  }
}
