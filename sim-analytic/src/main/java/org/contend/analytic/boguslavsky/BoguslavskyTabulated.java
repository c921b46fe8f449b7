package org.contend.analytic.boguslavsky;

import java.util.Set;
import org.contend.analytic.Feature;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.core.policy.StandardResubmission;

/**
 * The variant of (3.2.2) in Boguslavsky et al. (1991) that gives the errors printed in their Tables
 * 3 and 4: p/M becomes p(1 − p(1 − Cs))/M, where Cs is their C taken over the service time.
 */
public final class BoguslavskyTabulated extends BuiltInModel {
  public BoguslavskyTabulated() {
    super(
        "boguslavsky-tabulated",
        "Boguslavsky et al. (1991): the variant of their service-time formula that gives their"
            + " tables",
        Set.of(Feature.CLOCKED),
        Precondition.GEOMETRIC_THINK,
        Precondition.UNIFORM_ACCESS,
        Precondition.ALIKE_PROCESSORS,
        Precondition.ALIKE_MODULES);
  }

  @Override
  protected Solution steadyState(SystemView view) {
    double p = view.requestRate();
    double burstiness = p * (1 - p * (1 - Hazards.mean(view.service())));
    BoguslavskyBalance balance =
        new BoguslavskyBalance(view.processors(), ModuleClass.of(view, false), think -> burstiness);
    return balance
        .addTo(
            new Assumptions(view).assuming(StandardResubmission.SAME_MODULE).assumingFairArbiters())
        .estimate(balance.flows(view.traffic()), OpenQueueError::at);
  }
}
