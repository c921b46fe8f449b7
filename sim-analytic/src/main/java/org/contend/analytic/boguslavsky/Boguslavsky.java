package org.contend.analytic.boguslavsky;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.ModelCall;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.core.distribution.Distribution;
import org.contend.core.metric.Figures;
import org.contend.core.policy.StandardResubmission;

/**
 * The estimates of Boguslavsky, Greenberg, Jacquet, Kruskal and Stolyar (1991), Propositions 2.1
 * and 3.1 to 3.3 as combined in their §3.4. Each module is an open queue with binomial arrivals.
 */
public final class Boguslavsky extends BuiltInModel {
  private final boolean poissonLimit;

  private Boguslavsky(String label, String description, boolean poissonLimit) {
    super(
        label,
        description,
        Set.of(Feature.CLOCKED),
        Precondition.RANDOM_ACCESS,
        Precondition.GROUPWISE_ACCESS,
        Precondition.ALIKE_PROCESSORS,
        Precondition.FEW_CLASSES);
    this.poissonLimit = poissonLimit;
  }

  public static Boguslavsky binomial() {
    return new Boguslavsky(
        "boguslavsky",
        "Boguslavsky et al. (1991): crossbar with any think, service and memory classes; transient",
        false);
  }

  /** Their (2.8): the same without the terms in 1/M. */
  public static Boguslavsky poisson() {
    return new Boguslavsky(
        "boguslavsky-poisson", "Boguslavsky et al. (1991): the limit of very many modules", true);
  }

  @Override
  protected double work(SystemView view) {
    return 2000.0 * view.traffic().cells();
  }

  @Override
  protected Solution steadyState(SystemView view) {
    List<ModuleClass> classes = ModuleClass.of(view, poissonLimit);
    BoguslavskyBalance balance = balance(view);
    Solution solution = estimate(view, balance, balance.addTo(assumptions(view)));
    return new BoguslavskyQueues(classes, balance.throughput()).attachTo(solution);
  }

  @Override
  protected ModelCall startUp(SystemView view, int cycles) {
    Supplier<BoguslavskyTransient> start =
        () -> new BoguslavskyTransient(view, ModuleClass.of(view, poissonLimit), cycles);
    return new ModelCall(
        () -> unmetPrecondition(view).or(() -> start.get().obstacle()),
        () -> start.get().work() <= OperationBudget.QUICK,
        () -> {
          // The transient is no better than the steady state that it tends to.
          Solution steady = estimate(view, balance(view), assumptions(view));
          return new Solution(
              false,
              Figures.of(Map.of()),
              List.of(),
              start.get().follow(),
              steady.notes(),
              steady.expectedError());
        });
  }

  private BoguslavskyBalance balance(SystemView view) {
    IdentityHashMap<Distribution, Double> hazards = new IdentityHashMap<>();
    return new BoguslavskyBalance(
        view.processors(),
        ModuleClass.of(view, poissonLimit),
        think -> hazards.computeIfAbsent(think, Hazards::mean));
  }

  private Solution estimate(SystemView view, BoguslavskyBalance balance, Assumptions assumptions) {
    return assumptions.estimate(
        balance.flows(view.traffic()),
        point ->
            OpenQueueError.at(point)
                .or(
                    poissonLimit
                        ? point.belowBound(
                            0.02 + 0.5 / Math.max(point.processors(), point.effectivePaths()))
                        : 0,
                    "it is the limit of a large system, and this one is small"));
  }

  private Assumptions assumptions(SystemView view) {
    return new Assumptions(view).assuming(StandardResubmission.SAME_MODULE).assumingFairArbiters();
  }
}
