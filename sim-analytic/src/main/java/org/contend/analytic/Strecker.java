package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;

/**
 * Strecker's (1970) estimate, M(1 − (1 − p/M)^N): the expected number of distinct modules that
 * independent requests hit, summed module by module where their shares differ. It is exact when
 * blocked requests are discarded and think times are geometric, and when they are redrawn at p = 1.
 */
final class Strecker extends BuiltInModel {
  Strecker() {
    super(
        "strecker",
        "Strecker (1970): independent one-cycle requests on a crossbar; exact for discard",
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.UNIT_SERVICE,
        Need.RANDOM_ACCESS,
        Need.INDEPENDENT_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES,
        Need.FEW_CLASSES);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
        regime.hasConflicts() && view.system().resubmission() != StandardResubmission.DISCARD,
        "it ignores retries, and this system has many");
  }

  @Override
  Solution steadyState(SystemView view) {
    Traffic traffic = view.traffic();
    Resubmission policy = view.system().resubmission();
    boolean discarded = policy == StandardResubmission.DISCARD;
    int n = view.processors();
    double p = view.requestRate();
    // A loser that must try again holds its processor back for a whole 1/p cycles of this model.
    double cyclesLost = discarded ? 1 : 1 / p;
    Flows flows =
        new Flows(
            traffic,
            (source, sink) ->
                traffic.sinks().get(sink).count()
                    * Collisions.requested(n, p * traffic.chance(0, sink)),
            (source, sink) ->
                traffic.sinks().get(sink).count()
                    * Collisions.losers(n, p * traffic.chance(0, sink))
                    * cyclesLost,
            discarded);
    if (!discarded && !traffic.isUniform()) {
      flows.with(Flows.MemoryDetail.LOAD);
    }
    boolean memoryless = Need.GEOMETRIC_THINK.isMet(view);
    Caveats caveats = new Caveats(view);
    if ((discarded && memoryless) || (policy == StandardResubmission.RANDOM && p == 1)) {
      return caveats.exact(flows);
    }
    return caveats
        .assuming(StandardResubmission.DISCARD)
        .assumingFairArbiters()
        .noteIf(!memoryless, "Assumes a think time that is geometric from 0.")
        .estimate(flows);
  }
}
