package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.StandardResubmission;

/**
 * The rate-adjusted model of Hoogendoorn (1977) and Mudge et al. (1984). Retries raise the request
 * rate from p to r = 1 − (1/p − 1)·X/N, where X(r) = E min(B, Binomial(M, 1 − (1 − r/M)^N)).
 */
final class RateAdjusted extends BuiltInModel {
  RateAdjusted() {
    super(
        "rate-adjusted",
        "Hoogendoorn (1977), Mudge et al. (1984): retries as a higher request rate; crossbar or"
            + " buses",
        Need.CLOCK,
        Need.NO_FORK,
        Need.UNIT_SERVICE,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
            regime.hasConflicts()
                && view.paths() < regime.modules()
                && regime.processors() <= 2 * view.paths()
                && regime.utilization() > 0.5,
            "it takes the modules as independent, and so few processors cannot request that many")
        .or(() -> WeakSpots.ofIndependentRetries(view, regime));
  }

  @Override
  Solution steadyState(SystemView view) {
    int n = view.processors();
    int m = view.modules();
    double think = view.think().mean();
    double rate =
        Roots.ofIncreasing(r -> r - 1 + think * throughput(view, r) / n, view.requestRate() / 2, 1);
    double waiting = m * Collisions.losers(n, rate / m);
    if (view.paths() < m) {
      waiting += requestedModules(view, rate).expected(k -> Math.max(0, k - view.paths()));
    }
    return new Caveats(view)
        .assuming(StandardResubmission.RANDOM)
        .assumingFairArbiters()
        .estimate(Flows.of(view.traffic(), throughput(view, rate), waiting));
  }

  private static double throughput(SystemView view, double rate) {
    int m = view.modules();
    int buses = view.paths();
    return buses == m
        ? m * Collisions.requested(view.processors(), rate / m)
        : requestedModules(view, rate).expected(k -> Math.min(k, buses));
  }

  private static CountLaw requestedModules(SystemView view, double rate) {
    int m = view.modules();
    return CountLaw.binomial(m, Collisions.requested(view.processors(), rate / m));
  }
}
