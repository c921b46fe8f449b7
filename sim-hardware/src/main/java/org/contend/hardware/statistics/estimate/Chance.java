package org.contend.hardware.statistics.estimate;

import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.access.AddressPeriod;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.TimeTable;

/** Where chance enters a system, by its description. A plug-in is always taken to use it. */
public final class Chance {
  private Chance() {}

  /** Whether a time, a target or a retry is drawn at random. */
  public static boolean inTraffic(Blueprint blueprint) {
    Multiprocessor system = blueprint.system();
    return system.resubmission() instanceof CustomResubmission
        || Arbiters.of(system).anyMatch(arbiter -> arbiter instanceof CustomArbiter)
        || !Stream.of(blueprint.think(), blueprint.service(), blueprint.latency())
            .flatMap(times -> times.distinct().stream())
            .allMatch(TimeTable::isConstant)
        || system.processorGroups().stream()
            .anyMatch(group -> drawsTargets(group.access(), system));
  }

  /** Whether some arbiter may have to break a tie. */
  public static boolean inArbitration(Floorplan plan) {
    // A lone processor's requests of one age are alike, unless they wait at different modules.
    boolean alone =
        plan.processors() == 1 && plan.system().interconnect() instanceof Interconnect.Crossbar;
    return plan.issuesForksTogether()
        || Arbiters.of(plan.system())
            .anyMatch(
                arbiter ->
                    !(alone && arbiter == StandardArbiter.FIFO)
                        && arbiter != StandardArbiter.ROUND_ROBIN
                        && arbiter != StandardArbiter.FIXED_PRIORITY);
  }

  private static boolean drawsTargets(AccessPattern access, Multiprocessor system) {
    return !access.usesAddresses()
        && !(access instanceof FavouriteAccess favourite && favourite.probability() == 1)
        && !keepsToOneModule(access, system);
  }

  /** Whether all requests of a group with this pattern go to the same module. */
  static boolean keepsToOneModule(AccessPattern access, Multiprocessor system) {
    if (access instanceof StrideAccess stride) {
      long period = AddressPeriod.of(system).orElse(Long.MAX_VALUE);
      return stride.bytes() % period == 0 && stride.spacing() % period == 0;
    }
    return system.modules() == 1
        || (access instanceof HotSpotAccess hot && hot.fraction() == 1)
        || (access instanceof WeightedAccess weighted
            && weighted.weights().stream().filter(weight -> weight > 0).count() == 1);
  }
}
