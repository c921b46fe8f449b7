package org.contend.analytic;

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
  Solution steadyState(Workload workload) {
    double larger = Math.max(workload.processors(), workload.modules());
    double smaller = Math.min(workload.processors(), workload.modules());
    double throughput = larger * Collisions.requested(smaller, 1 / larger);
    double waiting =
        workload.processors() - smaller + larger * Collisions.losers(smaller, 1 / larger);
    return new Caveats(workload)
        .assuming(StandardResubmission.SAME_MODULE)
        .assumingFairArbiters()
        .estimate(Flows.of(workload.traffic(), throughput, waiting));
  }
}
