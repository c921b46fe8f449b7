package org.contend.hardware.statistics.estimate;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.contend.core.access.AccessPattern;
import org.contend.core.metric.Metric;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * The metrics that chance cannot move, so that replications which agree on one have its exact
 * value. On any other, agreement may only mean that a rare event did not occur.
 *
 * @param everywhere for the whole system and each of its parts
 * @param ofTheWhole further ones, for the whole system alone
 */
public record ExactMetrics(Set<Metric> everywhere, Set<Metric> ofTheWhole) {
  /** For a run in which chance had no part. */
  public static final ExactMetrics ALL = new ExactMetrics(EnumSet.allOf(Metric.class), Set.of());

  /** Those that hold in any run of this system. */
  public static ExactMetrics of(Blueprint blueprint) {
    Multiprocessor system = blueprint.system();
    Floorplan plan = blueprint.plan();
    Set<Metric> everywhere = EnumSet.noneOf(Metric.class);
    Set<Metric> ofTheWhole = EnumSet.noneOf(Metric.class);
    boolean traced = system.processorGroups().stream().anyMatch(ProcessorGroup::replays);
    boolean saturated = !traced && blueprint.think().constant().equals(OptionalDouble.of(0));
    // Even a lone request can wait for the credit of the one before.
    boolean alone =
        system.mostInFlight() == 1
            && plan.network().filter(wiring -> wiring.butterfly().credit() > 0).isEmpty();
    if (saturated) {
      everywhere.add(Metric.PROCESSING_POWER);
    }
    if (alone || system.resubmission() == StandardResubmission.DISCARD) {
      everywhere.add(Metric.WAIT);
      if (blueprint.service().constant().isPresent()
          && blueprint.latency().constant().isPresent()) {
        everywhere.add(Metric.RESPONSE);
      }
    }
    if (alone) {
      everywhere.addAll(
          List.of(
              Metric.QUEUE_LENGTH,
              Metric.ACCEPTANCE,
              Metric.PROCESSOR_UTILIZATION,
              Metric.DISCARD_RATE,
              Metric.SLOWDOWN,
              Metric.BIDS_LOST,
              Metric.BIDS_HELD));
    }
    if (!system.hasBuffers()
        && system.isClocked()
        && blueprint.service().constant().equals(OptionalDouble.of(1))) {
      everywhere.add(Metric.BIDS_HELD);
    }
    // What hits in a private cache does not depend on when it is accessed.
    if (system.processorGroups().stream().allMatch(it -> it.cache().isEmpty() || it.stops())) {
      everywhere.add(Metric.MISS_RATE);
    }
    if (plan.processors() == 1) {
      everywhere.add(Metric.FAIRNESS);
    }
    // Like processors before a single server: it does not matter to the whole which of them wins.
    if (!traced
        && plan.thinksAfterEachService()
        && !plan.hasMultiplePorts()
        && isOneQueue(system)) {
      if (saturated) {
        ofTheWhole.addAll(
            List.of(
                Metric.BANDWIDTH,
                Metric.MEMORY_UTILIZATION,
                Metric.BUS_UTILIZATION,
                Metric.QUEUE_LENGTH,
                Metric.PROCESSOR_UTILIZATION));
      }
      if (blueprint.think().constant().isPresent() && blueprint.service().constant().isPresent()) {
        ofTheWhole.addAll(List.of(Metric.WAIT, Metric.RESPONSE));
        // A rate also depends on how a window cuts the period, unless every cycle is alike.
        if (saturated && system.isClocked() && blueprint.service().at(0, 0).mean() == 1) {
          ofTheWhole.addAll(EnumSet.range(Metric.THROUGHPUT, Metric.BUS_UTILIZATION));
        }
      }
    }
    return new ExactMetrics(everywhere, ofTheWhole);
  }

  /**
   * Those of a run that measures the same cycles in every replication, and saw conflicts or not.
   */
  public static ExactMetrics ofSameCycles(Blueprint blueprint, boolean sawConflicts) {
    boolean mayTie = sawConflicts && Chance.inArbitration(blueprint.plan());
    return mayTie || Chance.inTraffic(blueprint) ? of(blueprint) : ALL;
  }

  /** Whether this metric of the whole system, or of one of its parts, is among them. */
  public boolean includes(Metric metric, boolean wholeSystem) {
    return everywhere.contains(metric) || (wholeSystem && ofTheWhole.contains(metric));
  }

  private static boolean isOneQueue(Multiprocessor system) {
    List<AccessPattern> patterns =
        system.processorGroups().stream().map(ProcessorGroup::access).distinct().toList();
    return !(system.resubmission() instanceof CustomResubmission)
        && (system.processors() == 1
            || system.modules() == 1
            || system.buses().orElse(0) == 1
            || (patterns.size() == 1 && Chance.keepsToOneModule(patterns.get(0), system)));
  }
}
