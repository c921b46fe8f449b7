package org.contend.analytic;

import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/** What the built-in models share: a list of needs, an estimate of work, and the workload view. */
abstract class BuiltInModel implements Model {
  private final String label;
  private final String description;
  private final List<Need> needs;

  /** The first of the needs that a system does not meet is the reason given. */
  BuiltInModel(String label, String description, Need... needs) {
    this.label = label;
    this.description = description;
    this.needs = List.of(needs);
  }

  /** The steady state of a workload that fits. */
  abstract Solution steadyState(Workload workload);

  /** What stands in the way of a workload that meets the needs, such as its size. */
  Optional<String> obstacle(Workload workload) {
    return Optional.empty();
  }

  /** The {@link Work} of the steady state. */
  double work(Workload workload) {
    return 0;
  }

  /** Why an estimate is known to be poor for this system; see {@link Regime}. */
  Optional<String> weakSpot(Workload workload, Regime regime) {
    return Optional.empty();
  }

  /** The transient of a workload; only asked for where {@link #startUp} is overridden. */
  Attempt startUp(Workload workload, int cycles) {
    return new Attempt(
        () -> Model.super.transientMisfit(workload.system(), cycles),
        () -> true,
        () -> Model.super.solveTransient(workload.system(), cycles));
  }

  final Attempt steady(Workload workload) {
    return new Attempt(
        () -> unmetNeed(workload).or(() -> obstacle(workload)),
        () -> work(workload) <= Work.QUICK,
        () -> withWeakSpot(workload, steadyState(workload)));
  }

  private Solution withWeakSpot(Workload workload, Solution solution) {
    if (solution.exact() || label.equals(Bounds.LABEL)) {
      return solution;
    }
    boolean impossible =
        workload.system().resubmission() == StandardResubmission.SAME_MODULE
            && solution.get(Metric.THROUGHPUT) > 1.02 * Bounds.throughput(workload);
    return WeakSpots.where(impossible, "its throughput is above the upper bound")
        .or(() -> weakSpot(workload, Regime.of(workload, solution)))
        .map(why -> WeakSpots.note(solution, why))
        .orElse(solution);
  }

  final Optional<String> unmetNeed(Workload workload) {
    for (Need need : needs) {
      if (!need.isMet(workload)) {
        return Optional.of(need.phrase());
      }
    }
    return Optional.empty();
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Optional<String> misfit(Multiprocessor system) {
    return steady(new Workload(system)).misfit().get();
  }

  @Override
  public final Optional<String> transientMisfit(Multiprocessor system, int cycles) {
    return startUp(new Workload(system), cycles).misfit().get();
  }

  @Override
  public final boolean isQuick(Multiprocessor system) {
    return isQuick(steady(new Workload(system)));
  }

  private static boolean isQuick(Attempt attempt) {
    return attempt.misfit().get().isEmpty() && attempt.isQuick().getAsBoolean();
  }

  @Override
  public final boolean isTransientQuick(Multiprocessor system, int cycles) {
    return isQuick(startUp(new Workload(system), cycles));
  }

  @Override
  public final Solution solve(Multiprocessor system) {
    return steady(new Workload(system)).solveIfFits();
  }

  @Override
  public final Solution solveTransient(Multiprocessor system, int cycles) {
    return startUp(new Workload(system), cycles).solveIfFits();
  }
}
