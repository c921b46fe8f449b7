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
import org.contend.analytic.numerics.Collisions;
import org.contend.core.policy.StandardResubmission;

/**
 * Bhandarkar's (1975) estimate for a saturated crossbar. Throughput is nearly symmetric in N and M,
 * so it takes Strecker's formula with the larger of the two as M and the smaller as N.
 */
public final class Bhandarkar extends BuiltInModel {
  public Bhandarkar() {
    super(
        "bhandarkar",
        "Bhandarkar (1975): Strecker's formula made symmetric, for a saturated crossbar",
        Set.of(Feature.CLOCKED),
        Precondition.UNIT_SERVICE,
        Precondition.NO_THINK,
        Precondition.UNIFORM_ACCESS,
        Precondition.ALIKE_PROCESSORS);
  }

  private static ExpectedError expectedError(OperatingPoint point) {
    double smaller = Math.min(point.processors(), point.modules());
    double larger = Math.max(point.processors(), point.modules());
    return new ExpectedError(
        0.01 + 0.07 * (1 - 2 / Math.max(2, smaller)) * smaller / larger,
        "it overestimates throughput by up to 8% where N is near M");
  }

  @Override
  protected Solution steadyState(SystemView view) {
    double larger = Math.max(view.processors(), view.modules());
    double smaller = Math.min(view.processors(), view.modules());
    double throughput = larger * Collisions.requested(smaller, 1 / larger);
    double waiting = view.processors() - smaller + larger * Collisions.losers(smaller, 1 / larger);
    return new Assumptions(view)
        .assuming(StandardResubmission.SAME_MODULE)
        .assumingFairArbiters()
        .estimate(Flows.of(view.traffic(), throughput, waiting), Bhandarkar::expectedError);
  }
}
