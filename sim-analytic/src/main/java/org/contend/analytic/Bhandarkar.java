package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.StandardResubmission;

/**
 * Bhandarkar's (1975) estimate for a saturated crossbar. Throughput is nearly symmetric in N and M,
 * so it takes Strecker's formula with the larger of the two as M and the smaller as N.
 */
final class Bhandarkar extends BuiltInModel {
  Bhandarkar() {
    super(
        "bhandarkar",
        "Bhandarkar (1975): Strecker's formula made symmetric, for a saturated crossbar",
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.UNIT_SERVICE,
        Need.NO_THINK,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    int smaller = Math.min(regime.processors(), regime.modules());
    return WeakSpots.where(
        smaller > 4 && Math.max(regime.processors(), regime.modules()) < 1.5 * smaller,
        "it overestimates throughput by up to 8% where N is near M");
  }

  @Override
  Solution steadyState(SystemView view) {
    double larger = Math.max(view.processors(), view.modules());
    double smaller = Math.min(view.processors(), view.modules());
    double throughput = larger * Collisions.requested(smaller, 1 / larger);
    double waiting = view.processors() - smaller + larger * Collisions.losers(smaller, 1 / larger);
    return new Caveats(view)
        .assuming(StandardResubmission.SAME_MODULE)
        .assumingFairArbiters()
        .estimate(Flows.of(view.traffic(), throughput, waiting));
  }
}
