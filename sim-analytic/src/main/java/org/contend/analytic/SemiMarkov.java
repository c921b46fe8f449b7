package org.contend.analytic;

import java.util.Optional;
import org.contend.core.distribution.Distribution;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;

/**
 * The semi-Markov model of Mudge, Al-Sadoun and Makrucki (1987). A processor thinks, is served, or
 * waits for the whole or the rest of another's service, and sees the others only through R, the
 * chance that one of them requests a given module in a cycle.
 */
final class SemiMarkov extends BuiltInModel {
  SemiMarkov() {
    super(
        "semi-markov",
        "Mudge et al. (1987): crossbar with any think, service, access weights and groups",
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.RANDOM_ACCESS,
        Need.INDEPENDENT_ACCESS,
        Need.FEW_CLASSES);
  }

  @Override
  double work(SystemView view) {
    return isUniform(view) ? 0 : GeneralSemiMarkov.work(view.traffic());
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
            regime.hasConflicts() && (regime.serviceCv() > 1.5 || regime.serviceRatio() >= 4),
            "service times that vary this much can put it far off, either way")
        .or(() -> WeakSpots.ofIndependentRetries(view, regime));
  }

  @Override
  Solution steadyState(SystemView view) {
    Traffic traffic = view.traffic();
    Caveats caveats = new Caveats(view).assuming(StandardResubmission.SAME_MODULE);
    if (view.hasAlikeProcessors()) {
      caveats.assumingFairArbiters();
    } else {
      caveats.assuming(StandardArbiter.RANDOM);
    }
    if (!isUniform(view)) {
      return caveats.estimate(Flows.ofWaits(traffic, new GeneralSemiMarkov(traffic).waits()));
    }
    double unhindered = view.think().mean() + view.service().mean();
    int m = view.modules();
    double rate =
        Roots.ofIncreasing(
            r -> {
              Contest contest = contest(view, r);
              return m * r * contest.success() * (unhindered + contest.meanWait()) - 1;
            },
            0,
            1.0 / m);
    double wait = contest(view, rate).meanWait();
    return caveats.estimate(Flows.ofWaits(traffic, (source, sink) -> wait));
  }

  private static boolean isUniform(SystemView view) {
    return view.hasAlikeProcessors() && view.hasAlikeModules() && view.hasUniformAccess();
  }

  /** The paper's (5) and (9). */
  private static Contest contest(SystemView view, double rate) {
    int n = view.processors();
    Distribution service = view.service();
    boolean tiny = n * rate < Double.MIN_NORMAL;
    double win = tiny ? 1 : Collisions.requested(n, rate) / (n * rate);
    double lose = tiny ? 0 : Collisions.losers(n, rate) / (n * rate);
    double rivalGrants = (n - 1) * win * rate;
    double free = 1 / (1 + rivalGrants * (service.mean() - 1));
    return new Contest(
        win,
        lose,
        free,
        free * rivalGrants * (service.mean() - 1),
        service.mean(),
        free * rivalGrants * Contest.leftovers(service));
  }
}
