package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.StandardResubmission;

/**
 * The variant of (3.2.2) in Boguslavsky et al. (1991) that gives the errors printed in their Tables
 * 3 and 4: p/M becomes p(1 − p(1 − Cs))/M, where Cs is their C taken over the service time.
 */
final class BoguslavskyTabulated extends BuiltInModel {
  BoguslavskyTabulated() {
    super(
        "boguslavsky-tabulated",
        "Boguslavsky et al. (1991): the variant of their service-time formula that gives their"
            + " tables",
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.GEOMETRIC_THINK,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES);
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.ofOpenQueues(regime);
  }

  @Override
  Solution steadyState(SystemView view) {
    double p = view.requestRate();
    double burstiness = p * (1 - p * (1 - Hazards.mean(view.service())));
    BoguslavskyBalance balance =
        new BoguslavskyBalance(view.processors(), ModuleClass.of(view, false), think -> burstiness);
    return balance
        .addTo(new Caveats(view).assuming(StandardResubmission.SAME_MODULE).assumingFairArbiters())
        .estimate(balance.flows(view.traffic()));
  }
}
