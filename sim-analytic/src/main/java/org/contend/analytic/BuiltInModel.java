package org.contend.analytic;

import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/**
 * What the built-in models share: a list of needs, an estimate of work, and the view of a system.
 */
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

  /** The steady state of a system that fits. */
  abstract Solution steadyState(SystemView view);

  /** What stands in the way of a system that meets the needs, such as its size. */
  Optional<String> obstacle(SystemView view) {
    return Optional.empty();
  }

  /** The {@link Work} of the steady state. */
  double work(SystemView view) {
    return 0;
  }

  /** Why an estimate is known to be poor for this system; see {@link Regime}. */
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return Optional.empty();
  }

  /** The first cycles of a system. Unless this is overridden, the model has no transient. */
  Attempt startUp(SystemView view, int cycles) {
    return new Attempt(
        () -> Model.super.transientMisfit(view.system(), cycles),
        () -> true,
        () -> Model.super.solveTransient(view.system(), cycles));
  }

  final Attempt steady(SystemView view) {
    return new Attempt(
        () -> unmetNeed(view).or(() -> obstacle(view)),
        () -> work(view) <= Work.QUICK,
        () -> withWeakSpot(view, steadyState(view)));
  }

  private Solution withWeakSpot(SystemView view, Solution solution) {
    if (solution.exact() || label.equals(Bounds.LABEL)) {
      return solution;
    }
    boolean impossible =
        view.system().resubmission() == StandardResubmission.SAME_MODULE
            && solution.get(Metric.THROUGHPUT) > 1.02 * Bounds.throughput(view);
    return WeakSpots.where(impossible, "its throughput is above the upper bound")
        .or(() -> weakSpot(view, Regime.of(view, solution)))
        .map(why -> WeakSpots.note(solution, why))
        .orElse(solution);
  }

  final Optional<String> unmetNeed(SystemView view) {
    for (Need need : needs) {
      if (!need.isMet(view)) {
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
    return steady(new SystemView(system)).misfit().get();
  }

  @Override
  public final Optional<String> transientMisfit(Multiprocessor system, int cycles) {
    return startUp(new SystemView(system), cycles).misfit().get();
  }

  @Override
  public final boolean isQuick(Multiprocessor system) {
    return isQuick(steady(new SystemView(system)));
  }

  private static boolean isQuick(Attempt attempt) {
    return attempt.misfit().get().isEmpty() && attempt.isQuick().getAsBoolean();
  }

  @Override
  public final boolean isTransientQuick(Multiprocessor system, int cycles) {
    return isQuick(startUp(new SystemView(system), cycles));
  }

  @Override
  public final Solution solve(Multiprocessor system) {
    return steady(new SystemView(system)).solveIfFits();
  }

  @Override
  public final Solution solveTransient(Multiprocessor system, int cycles) {
    return startUp(new SystemView(system), cycles).solveIfFits();
  }
}
