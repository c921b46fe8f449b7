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
  Optional<String> weakSpot(Workload workload, Regime regime) {
    return WeakSpots.where(
            regime.hasConflicts()
                && workload.paths() < regime.modules()
                && regime.processors() <= 2 * workload.paths()
                && regime.utilization() > 0.5,
            "it takes the modules as independent, and so few processors cannot request that many")
        .or(() -> WeakSpots.ofIndependentRetries(workload, regime));
  }

  @Override
  Solution steadyState(Workload workload) {
    int n = workload.processors();
    int m = workload.modules();
    double think = workload.think().mean();
    double rate =
        Roots.ofIncreasing(
            r -> r - 1 + think * throughput(workload, r) / n, workload.requestRate() / 2, 1);
    double waiting = m * Collisions.losers(n, rate / m);
    if (workload.paths() < m) {
      waiting += requestedModules(workload, rate).expected(k -> Math.max(0, k - workload.paths()));
    }
    return new Caveats(workload)
        .assuming(StandardResubmission.RANDOM)
        .assumingFairArbiters()
        .estimate(Flows.of(workload.traffic(), throughput(workload, rate), waiting));
  }

  private static double throughput(Workload workload, double rate) {
    int m = workload.modules();
    int buses = workload.paths();
    return buses == m
        ? m * Collisions.requested(workload.processors(), rate / m)
        : requestedModules(workload, rate).expected(k -> Math.min(k, buses));
  }

  private static Masses requestedModules(Workload workload, double rate) {
    int m = workload.modules();
    return Masses.binomial(m, Collisions.requested(workload.processors(), rate / m));
  }
}
