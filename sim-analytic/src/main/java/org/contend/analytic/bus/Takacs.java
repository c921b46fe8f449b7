package org.contend.analytic.bus;

import java.util.List;
import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.TimeTransform;

/**
 * Takács's (1957) exact solution of the M/G/1//N queue. With φ the Laplace transform of the holding
 * time h, 1/π₀ = Σ C(N − 1, i)·Π (1/φ(jλ) − 1) over j = 1 … i, and W = (N − 1)h − (1 − π₀)/λ.
 */
public final class Takacs extends BuiltInModel {
  /** Once the sum is this large, π₀ no longer shows in the wait. */
  private static final double SATURATED = 1e30;

  public Takacs() {
    super(
        "takacs",
        "Takacs (1957): exact for one asynchronous bus with exponential think and any service",
        Set.of(Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION),
        Precondition.ONE_BUS,
        Precondition.OWN_TIMES,
        Precondition.EXPONENTIAL_THINK,
        Precondition.ALIKE_MODULES,
        Precondition.FEW_CLASSES,
        Precondition.ALIKE_PROCESSORS);
  }

  @Override
  protected double work(SystemView view) {
    FiniteSource users = FiniteSource.of(view, view.traffic()).get(0);
    return 80.0
        * users.holding().terms()
        * Math.min(users.count(), 1000 + 60 * Math.sqrt(users.count()));
  }

  @Override
  protected Solution steadyState(SystemView view) {
    List<FiniteSource> users = FiniteSource.of(view, view.traffic());
    Flows flows = FiniteSource.flows(view, view.traffic(), new double[] {meanWait(users.get(0))});
    Assumptions assumptions = FiniteSource.assumptions(view, users);
    return assumptions.exactUnlessNoted(flows);
  }

  static double meanWait(FiniteSource users) {
    int others = users.count() - 1;
    if (others == 0) {
      return 0;
    }
    double rate = users.rate();
    TimeTransform holding = users.holding();
    double first = others * odds(holding, rate);
    double later = 0;
    double term = first;
    for (int i = 2; i <= others && term > 1e-280 && first + later < SATURATED; i++) {
      OperationBudget.checkInterrupt();
      term *= (others - i + 1.0) / i * odds(holding, i * rate);
      later += term;
    }
    double sum = first + later;
    if (sum > 1) {
      return others * holding.mean() - (1 - 1 / (1 + sum)) / rate;
    }
    // Under light load the terms of first order in λ cancel, so they are taken out by hand.
    double load = rate * holding.mean();
    double rest =
        (holding.remainder(rate) - load * holding.complement(rate)) / holding.transform(rate);
    return (others * (rest + load * sum) - later) / (rate * (1 + sum));
  }

  /** 1/φ(s) − 1. */
  private static double odds(TimeTransform holding, double s) {
    return holding.complement(s) / holding.transform(s);
  }
}
