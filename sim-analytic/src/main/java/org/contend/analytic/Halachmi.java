package org.contend.analytic;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.contend.core.policy.StandardResubmission;

/**
 * Halachmi's (1993) multiple-bus model, as printed: r ~ Binomial(N, α) requests reach k modules
 * with chance C(M, k)·C(r − 1, k − 1) / C(r + M − 1, M − 1), min(k, B) are served, and retries
 * raise the request rate to α = 1 − (1/p − 1)·X/N. His "throughput" is our processing power.
 */
final class Halachmi extends BuiltInModel {
  Halachmi() {
    super(
        "halachmi",
        "Halachmi (1993): multiple buses with one-cycle service and geometric think times",
        Need.CLOCK,
        Need.BUSES,
        Need.NO_FORK,
        Need.UNIT_SERVICE,
        Need.GEOMETRIC_THINK,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES);
  }

  @Override
  double work(SystemView view) {
    double n = view.processors();
    double paths = Math.min(n, view.modules());
    double sums = view.lacksBuses() ? Math.min(n, 100 * Math.sqrt(n)) : 0;
    return 64 * 600 * Math.sqrt(n) + sums * 200 * Math.sqrt(paths);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
        regime.hasConflicts() && regime.utilization() < 0.96,
        "it counts too many conflicts at modules, and so underestimates throughput");
  }

  @Override
  Solution steadyState(SystemView view) {
    int n = view.processors();
    double think = view.think().mean();
    Map<Integer, Double> known = new HashMap<>();
    IntToDoubleFunction served = r -> known.computeIfAbsent(r, unused -> served(view, r));
    double rate =
        Roots.ofIncreasing(
            alpha -> alpha - 1 + think * CountLaw.binomial(n, alpha).expected(served) / n,
            view.requestRate() / 2,
            1);
    CountLaw requests = CountLaw.binomial(n, rate);
    double waiting = requests.expected(r -> Math.max(0, r - served.applyAsDouble(r)));
    return new Caveats(view)
        .assuming(StandardResubmission.RANDOM)
        .assumingFairArbiters()
        .estimate(Flows.of(view.traffic(), requests.expected(served), waiting));
  }

  /** The mean number served out of so many requests. */
  private static double served(SystemView view, int requests) {
    int m = view.modules();
    int buses = view.paths();
    if (requests == 0) {
      return 0;
    }
    return buses >= Math.min(requests, m)
        ? (double) requests * m / (requests + m - 1)
        : CountLaw.occupancy(requests, m).expected(k -> Math.min(k, buses));
  }
}
