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
  double work(Workload workload) {
    return isUniform(workload) ? 0 : GeneralSemiMarkov.work(workload.traffic());
  }

  @Override
  Optional<String> weakSpot(Workload workload, Regime regime) {
    return WeakSpots.where(
            regime.hasConflicts() && (regime.serviceCv() > 1.5 || regime.serviceRatio() >= 4),
            "service times that vary this much can put it far off, either way")
        .or(() -> WeakSpots.ofIndependentRetries(workload, regime));
  }

  @Override
  Solution steadyState(Workload workload) {
    Traffic traffic = workload.traffic();
    Caveats caveats = new Caveats(workload).assuming(StandardResubmission.SAME_MODULE);
    if (workload.hasAlikeProcessors()) {
      caveats.assumingFairArbiters();
    } else {
      caveats.assuming(StandardArbiter.RANDOM);
    }
    if (!isUniform(workload)) {
      return caveats.estimate(Flows.ofWaits(traffic, new GeneralSemiMarkov(traffic).waits()));
    }
    double unhindered = workload.think().mean() + workload.service().mean();
    int m = workload.modules();
    double rate =
        Roots.ofIncreasing(
            r -> {
              Contest contest = contest(workload, r);
              return m * r * contest.success() * (unhindered + contest.meanWait()) - 1;
            },
            0,
            1.0 / m);
    double wait = contest(workload, rate).meanWait();
    return caveats.estimate(Flows.ofWaits(traffic, (source, sink) -> wait));
  }

  private static boolean isUniform(Workload workload) {
    return workload.hasAlikeProcessors()
        && workload.hasAlikeModules()
        && workload.hasUniformAccess();
  }

  /** The paper's (5) and (9). */
  private static Contest contest(Workload workload, double rate) {
    int n = workload.processors();
    Distribution service = workload.service();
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
