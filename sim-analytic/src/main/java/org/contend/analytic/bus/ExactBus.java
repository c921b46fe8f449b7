package org.contend.analytic.bus;

import java.util.Optional;
import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.numerics.OperationBudget;

/**
 * The exact solution of one asynchronous bus with any groups and holding times: see {@link
 * BusChain}.
 */
public final class ExactBus extends BuiltInModel {
  public ExactBus() {
    super(
        "exact-bus",
        "The exact Markov chain of one asynchronous bus with a few processors in any groups",
        Set.of(Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION),
        Precondition.ONE_BUS,
        Precondition.OWN_TIMES,
        Precondition.EXPONENTIAL_THINK,
        Precondition.ALIKE_MODULES,
        Precondition.FEW_CLASSES);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    String alternative = view.hasAlikeProcessors() ? "takacs" : "nogami-sumida";
    return work(view) <= OperationBudget.MOST
        ? Optional.empty()
        : Optional.of(plan(view).states().tooLarge(alternative));
  }

  @Override
  protected double work(SystemView view) {
    return plan(view).work();
  }

  @Override
  protected Solution steadyState(SystemView view) {
    BusPlan plan = plan(view);
    Flows flows = FiniteSource.flows(view, view.traffic(), new BusChain(plan).waits());
    Assumptions assumptions = FiniteSource.assumptions(view, plan.users());
    if (!view.hasAlikeProcessors()) {
      assumptions.assumingOrderOfArrival();
    }
    return assumptions.exactUnlessNoted(flows);
  }

  private static BusPlan plan(SystemView view) {
    return new BusPlan(FiniteSource.of(view, view.traffic()));
  }
}
