package org.contend.scenario.run.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.part.Limits;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * A system's traces and strides, summed up.
 *
 * @param fitted the system for the models: random requests with the measured mean think time and
 *     module weights. Absent where there are no addresses to fit, too many modules, or caches.
 * @param warnings what the user may not have meant
 */
public record AddressWorkload(Optional<Multiprocessor> fitted, List<String> warnings) {
  /** Weights this close to equal count as uniform, which lets more of the models apply. */
  private static final double NEARLY_EQUAL = 0.02;

  /** A weight for each module of a larger memory would cost more than the models are worth. */
  private static final int MOST_MODULES = 1 << 16;

  public AddressWorkload {
    warnings = List.copyOf(warnings);
  }

  static AddressWorkload of(Multiprocessor system, IntFunction<Footprint> ofGroup) {
    List<ProcessorGroup> groups = new ArrayList<>(system.processorGroups());
    List<Footprint> footprints = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      ProcessorGroup group = groups.get(i);
      ignoredThink(group).ifPresent(warnings::add);
      if (group.access().usesAddresses()
          && system.modules() <= MOST_MODULES
          && !system.hasCaches()) {
        Footprint footprint = ofGroup.apply(i);
        footprints.add(footprint);
        groups.set(i, fit(group, footprint, system.isClocked()));
      }
    }
    if (footprints.isEmpty()) {
      return new AddressWorkload(Optional.empty(), warnings);
    }
    UnusedModules.warning(footprints, system.mapping()).ifPresent(warnings::add);
    Multiprocessor fitted =
        new Multiprocessor(
            system.timing(),
            groups,
            system.memoryGroups(),
            system.interconnect(),
            system.resubmission(),
            system.mapping());
    return new AddressWorkload(Optional.of(fitted), warnings);
  }

  private static ProcessorGroup fit(ProcessorGroup group, Footprint footprint, boolean clocked) {
    List<Double> shares = footprint.shares();
    boolean even =
        shares.stream().allMatch(share -> Math.abs(share * shares.size() - 1) <= NEARLY_EQUAL);
    ProcessorGroup placed =
        group
            .withBroadcast(false)
            .withFork(footprint.fork())
            .withAccess(even ? AccessPattern.uniform() : new WeightedAccess(shares));
    return footprint.meanThink().isEmpty()
        ? placed
        : placed.withThink(memoryless(footprint.meanThink().getAsDouble(), clocked));
  }

  private static Distribution memoryless(double measured, boolean clocked) {
    double mean = Math.min(measured, Limits.TIME);
    if (mean == 0) {
      return new Constant(0);
    }
    return clocked ? Geometric.withMean(mean, 0) : new Exponential(mean);
  }

  private static Optional<String> ignoredThink(ProcessorGroup group) {
    boolean ignored =
        group.access() instanceof TraceAccess access
            && access.traces().stream().allMatch(Trace::isTimed)
            && !group.think().stream().allMatch(think -> think.isAlways(0));
    return ignored
        ? Optional.of(
            "the think time of " + group.name() + " is not used: its traces have their own")
        : Optional.empty();
  }
}
