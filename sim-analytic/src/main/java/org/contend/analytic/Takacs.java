package org.contend.analytic;

import java.util.List;

/**
 * Takács's (1957) exact solution of the M/G/1//N queue. With φ the Laplace transform of the holding
 * time h, 1/π₀ = Σ C(N − 1, i)·Π (1/φ(jλ) − 1) over j = 1 … i, and W = (N − 1)h − (1 − π₀)/λ.
 */
final class Takacs extends BuiltInModel {
  /** Once the sum is this large, π₀ no longer shows in the wait. */
  private static final double SATURATED = 1e30;

  Takacs() {
    super(
        "takacs",
        "Takacs (1957): exact for one asynchronous bus with exponential think and any service",
        Need.NO_CLOCK,
        Need.ONE_BUS,
        Need.NO_FORK,
        Need.OWN_TIMES,
        Need.EXPONENTIAL_THINK,
        Need.ALIKE_MODULES,
        Need.FEW_CLASSES,
        Need.ALIKE_PROCESSORS);
  }

  @Override
  double work(SystemView view) {
    BusUsers users = BusUsers.of(view, view.traffic()).get(0);
    return 80.0
        * users.holding().terms()
        * Math.min(users.count(), 1000 + 60 * Math.sqrt(users.count()));
  }

  @Override
  Solution steadyState(SystemView view) {
    List<BusUsers> users = BusUsers.of(view, view.traffic());
    Flows flows = BusUsers.flows(view, view.traffic(), new double[] {meanWait(users.get(0))});
    Caveats caveats = BusUsers.caveats(view, users);
    return caveats.exactUnlessNoted(flows);
  }

  static double meanWait(BusUsers users) {
    int others = users.count() - 1;
    if (others == 0) {
      return 0;
    }
    double rate = users.rate();
    TimeLaw holding = users.holding();
    double first = others * odds(holding, rate);
    double later = 0;
    double term = first;
    for (int i = 2; i <= others && term > 1e-280 && first + later < SATURATED; i++) {
      Work.checkInterrupt();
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
  private static double odds(TimeLaw holding, double s) {
    return holding.complement(s) / holding.transform(s);
  }
}
