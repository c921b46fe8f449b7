package org.contend.analytic.frame;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.LittlesLaw;
import org.contend.analytic.Solution;
import org.contend.core.access.TraceAccess;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * The throughput that no policy or arbiter can beat: the least of what the processors could request
 * without conflicts, what the busiest module can serve, and what the buses can carry.
 */
public final class Bounds extends BuiltInModel {
  static final Set<Feature> FEATURES =
      Set.of(Feature.CLOCKED, Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION, Feature.FORKS);

  public Bounds() {
    super(
        "bounds",
        "Any system: the most that the processors, the busiest module and the buses allow",
        FEATURES);
  }

  @Override
  protected Solution steadyState(SystemView view) {
    Multiprocessor system = view.system();
    double bound = view.bound();
    boolean restFollows =
        view.hasAlikeProcessors()
            && keepsShares(view)
            && system.resubmission() != StandardResubmission.DISCARD;
    return Solution.of(
            restFollows
                ? LittlesLaw.figures(system, bound)
                : Figures.of(Map.of(Metric.THROUGHPUT, bound)))
        .withExpectedError(Double.POSITIVE_INFINITY)
        .withNote("The best case, not an estimate: throughput cannot be higher.");
  }

  static double throughput(SystemView view) {
    return keepsShares(view) ? withShares(view) : withAnyShares(view);
  }

  /** Redraws and discards shift the completed requests away from busy modules. */
  private static boolean keepsShares(SystemView view) {
    return view.hasTraffic()
        && view.everyAccess(Traffic::hasKnownShares)
        && (view.system().resubmission() == StandardResubmission.SAME_MODULE || view.isSymmetric());
  }

  private static double withShares(SystemView view) {
    Traffic traffic = view.traffic();
    double[] leastDemand = new double[traffic.sinks().size()];
    Arrays.fill(leastDemand, Double.POSITIVE_INFINITY);
    double bySources = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < traffic.sources().size(); i++) {
      ProcessorClass source = traffic.sources().get(i);
      int fork = traffic.fork(i);
      double most =
          (double) source.count() * fork / (traffic.meanThink(i) + traffic.meanService(i));
      for (int j = 0; j < leastDemand.length; j++) {
        double demand = traffic.chance(i, j) * traffic.service(i, j).mean();
        most = Math.min(most, 1 / demand);
        leastDemand[j] = Math.min(leastDemand[j], demand);
      }
      bySources += most;
      shortest = Math.min(shortest, traffic.meanService(i));
    }
    double byModules = 1 / Arrays.stream(leastDemand).max().orElseThrow();
    return Math.min(Math.min(bySources, byModules), view.paths() / shortest);
  }

  private static double withAnyShares(SystemView view) {
    Multiprocessor system = view.system();
    double[] shortest = new double[system.memoryGroups().size()];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    double byProcessors = 0;
    for (int i = 0; i < system.processorGroups().size(); i++) {
      ProcessorGroup group = system.processorGroups().get(i);
      double think = Double.POSITIVE_INFINITY;
      double service = Double.POSITIVE_INFINITY;
      for (int j = 0; j < shortest.length; j++) {
        think = Math.min(think, system.think(i, j).mean());
        service = Math.min(service, system.service(i, j).mean());
        shortest[j] = Math.min(shortest[j], system.service(i, j).mean());
      }
      // A trace may bring its own timing, and one that stops may leave out a think time.
      double pause = group.access() instanceof TraceAccess ? 0 : think;
      byProcessors += (double) group.count() * group.fork() / (pause + service);
    }
    double byModules = 0;
    for (int j = 0; j < shortest.length; j++) {
      byModules += system.memoryGroups().get(j).count() / shortest[j];
    }
    double byBuses = view.paths() / Arrays.stream(shortest).min().orElseThrow();
    return Math.min(byProcessors, Math.min(byModules, byBuses));
  }
}
