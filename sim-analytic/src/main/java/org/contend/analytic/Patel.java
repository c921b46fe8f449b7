package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.StandardResubmission;

/**
 * The "simple cache model" after Patel (1982) that Mudge et al. (1987) compare with. A service of
 * mean C counts as C independent one-cycle requests, so the thinking share U solves N·U·C/T = M(1 −
 * (1 − (1 − U)/M)^N). Mudge et al. print no formula: this one is our reading of their description.
 */
final class Patel extends BuiltInModel {
  Patel() {
    super(
        "patel",
        "After Patel (1982): the simple cache model, which knows only mean think and service times",
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.SOME_THINK,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
            regime.serviceCv() > 0
                && regime.utilization() * (1 + regime.serviceCv() * regime.serviceCv()) > 0.5,
            "it ignores the variance of service times, and so overestimates throughput")
        .or(() -> WeakSpots.ofIndependentRetries(view, regime));
  }

  @Override
  Solution steadyState(SystemView view) {
    int n = view.processors();
    int m = view.modules();
    double service = view.service().mean();
    double demand = n * service / view.think().mean();
    double requesting =
        Roots.ofIncreasing(v -> m * Collisions.requested(n, v / m) - demand * (1 - v), 0, 1);
    double bandwidth = m * Collisions.requested(n, requesting / m);
    double waiting = m * Collisions.losers(n, requesting / m);
    return new Caveats(view)
        .noteIf(true, "The formula is our reading of Mudge et al. (1987), who print none.")
        .assuming(StandardResubmission.RANDOM)
        .assumingFairArbiters()
        .estimate(Flows.of(view.traffic(), bandwidth / service, waiting));
  }
}
