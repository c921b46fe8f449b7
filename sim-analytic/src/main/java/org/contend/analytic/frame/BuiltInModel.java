package org.contend.analytic.frame;

import java.util.List;
import java.util.Optional;
import org.contend.analytic.Model;
import org.contend.analytic.Solution;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/**
 * What the built-in models share: a list of preconditions, an estimate of work, and the view of a
 * system.
 */
public abstract class BuiltInModel implements Model {
  private final String label;
  private final String description;
  private final List<Precondition> preconditions;

  /** The first of the preconditions that a system does not meet is the reason given. */
  protected BuiltInModel(String label, String description, Precondition... preconditions) {
    this.label = label;
    this.description = description;
    this.preconditions = List.of(preconditions);
  }

  /** The steady state of a system that fits. */
  protected abstract Solution steadyState(SystemView view);

  /** What stands in the way of a system that meets the preconditions, such as its size. */
  protected Optional<String> obstacle(SystemView view) {
    return Optional.empty();
  }

  /** The {@link OperationBudget} of the steady state. */
  protected double work(SystemView view) {
    return 0;
  }

  /** Why an estimate is known to be poor for this system; see {@link OperatingPoint}. */
  protected Optional<String> weakSpot(SystemView view, OperatingPoint point) {
    return Optional.empty();
  }

  /** The first cycles of a system. Unless this is overridden, the model has no transient. */
  protected ModelCall startUp(SystemView view, int cycles) {
    return new ModelCall(
        () -> Model.super.transientMisfit(view.system(), cycles),
        () -> true,
        () -> Model.super.solveTransient(view.system(), cycles));
  }

  final ModelCall steady(SystemView view) {
    return new ModelCall(
        () -> unmetPrecondition(view).or(() -> obstacle(view)),
        () -> work(view) <= OperationBudget.QUICK,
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
        .or(() -> weakSpot(view, OperatingPoint.of(view, solution)))
        .map(why -> WeakSpots.note(solution, why))
        .orElse(solution);
  }

  protected final Optional<String> unmetPrecondition(SystemView view) {
    for (Precondition precondition : preconditions) {
      if (!precondition.isMet(view)) {
        return Optional.of(precondition.phrase());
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

  private static boolean isQuick(ModelCall call) {
    return call.misfit().get().isEmpty() && call.isQuick().getAsBoolean();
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
