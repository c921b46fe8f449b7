package org.contend.analytic.classic;

import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.ExpectedError;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.OperatingPoint;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.numerics.Collisions;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;

/**
 * Strecker's (1970) estimate, M(1 − (1 − p/M)^N): the expected number of distinct modules that
 * independent requests hit, summed module by module where their shares differ. It is exact when
 * blocked requests are discarded and think times are geometric, and when they are redrawn at p = 1.
 */
public final class Strecker extends BuiltInModel {
  public Strecker() {
    super(
        "strecker",
        "Strecker (1970): independent one-cycle requests on a crossbar; exact for discard",
        Set.of(Feature.CLOCKED),
        Precondition.UNIT_SERVICE,
        Precondition.RANDOM_ACCESS,
        Precondition.INDEPENDENT_ACCESS,
        Precondition.ALIKE_PROCESSORS,
        Precondition.ALIKE_MODULES,
        Precondition.FEW_CLASSES);
  }

  private static ExpectedError expectedError(SystemView view, OperatingPoint point) {
    return view.system().resubmission() == StandardResubmission.DISCARD
        ? ExpectedError.NONE
        : new ExpectedError(point.stalled(), "it ignores retries, and this system has many");
  }

  @Override
  protected Solution steadyState(SystemView view) {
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
    boolean memoryless = Precondition.GEOMETRIC_THINK.isMet(view);
    Assumptions assumptions = new Assumptions(view);
    if ((discarded && memoryless) || (policy == StandardResubmission.RANDOM && p == 1)) {
      return assumptions.exact(flows);
    }
    return assumptions
        .assuming(StandardResubmission.DISCARD)
        .assumingFairArbiters()
        .brokenIf(
            !memoryless,
            "Assumes a think time that is geometric from 0.",
            point -> Math.max(point.stalled(), point.utilization() / 2))
        .estimate(flows, point -> expectedError(view, point));
  }
}
