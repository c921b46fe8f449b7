package org.contend.hardware.machine.arbiter;

import java.util.List;
import java.util.function.IntUnaryOperator;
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
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.random.Generator;

/** Gives each arbiter the fastest queues that can carry it out. */
public final class Arbiters {
  private Arbiters() {}

  /** The arbiters that have a choice: a network's, or those of the modules and of any buses. */
  public static Stream<Arbiter> of(Multiprocessor system) {
    if (system.interconnect() instanceof Interconnect.Butterfly butterfly) {
      return Stream.of(butterfly.arbiter());
    }
    return Stream.concat(
        system.memoryGroups().stream().map(MemoryGroup::arbiter),
        system.interconnect() instanceof Interconnect.Buses buses
            ? Stream.of(buses.arbiter())
            : Stream.empty());
  }

  /**
   * A warning for each arbiter that was chosen for the modules, but that a network's own overrules.
   */
  public static List<String> unused(Multiprocessor system) {
    List<Arbiter> used = of(system).toList();
    return system.memoryGroups().stream()
        .map(MemoryGroup::arbiter)
        .filter(arbiter -> arbiter != StandardArbiter.FIFO && !used.contains(arbiter))
        .map(
            arbiter ->
                "the modules' arbiter "
                    + arbiter.label()
                    + " has no effect, because a butterfly's last switch chooses for them: set"
                    + " interconnect.arbiter")
        .distinct()
        .toList();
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
    Floorplan plan = layout.plan();
    IntUnaryOperator ports = module -> plan.portsOf(layout.numberOf(module));
    if (!drawOnlyOnTies
        && !plan.hasMultiplePorts()
        && allAre(system, StandardArbiter.FIFO)
        && system.resubmission() == StandardResubmission.SAME_MODULE) {
      return new FifoQueues(layout.modules(), layout.requests(), random);
    }
    if (!drawOnlyOnTies && allAre(system, StandardArbiter.RANDOM) && !busesAskForPicks(system)) {
      double longestQueue = plan.mostWaiting();
      return !plan.hasMultiplePorts()
              && layout.modules() * longestQueue <= DenseRandomQueues.MOST_CELLS
          ? new DenseRandomQueues(layout.modules(), (int) longestQueue, random)
          : new RandomQueues(layout.modules(), ports, layout.requests(), random);
    }

    Requesters requesters = new Requesters.AtModule(layout, history);
    boolean rotates = allAre(system, StandardArbiter.ROUND_ROBIN);
    if ((rotates || allAre(system, StandardArbiter.FIXED_PRIORITY))
        && plan.mostWaiting() == plan.processors()
        && NumberedQueues.fit(layout.modules(), plan.processors())) {
      return new NumberedQueues(
          layout, layout.modules(), ports, plan.processors(), requesters, rotates);
    }
    return new RankedQueues(
        layout.modules(),
        ports,
        requesters,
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
      return new RandomQueues(layout.copies(), copy -> buses.count(), layout.modules(), random);
    }
    Requesters requesters = new Requesters.AtBuses(layout, history, modules);
    boolean rotates = buses.arbiter() == StandardArbiter.ROUND_ROBIN;
    if (rotates || buses.arbiter() == StandardArbiter.FIXED_PRIORITY) {
      return new NumberedQueues(
          layout,
          layout.copies(),
          copy -> buses.count(),
          layout.plan().modules(),
          requesters,
          rotates);
    }
    return new RankedQueues(
        layout.copies(), copy -> buses.count(), requesters, copy -> buses.arbiter(), random);
  }

  static boolean allAre(Multiprocessor system, StandardArbiter arbiter) {
    return system.memoryGroups().stream().allMatch(group -> group.arbiter() == arbiter);
  }

  private static boolean busesAskForPicks(Multiprocessor system) {
    return system.interconnect() instanceof Interconnect.Buses buses
        && (buses.arbiter() == StandardArbiter.FIFO || buses.arbiter() instanceof CustomArbiter);
  }
}
