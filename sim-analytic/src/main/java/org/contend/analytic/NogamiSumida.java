package org.contend.analytic;

import java.util.Optional;

/**
 * Nogami and Sumida's equivalent-processor method for groups that share one bus. Each group in turn
 * is solved exactly beside one processor that stands for all the others; see {@link Rivals}.
 */
final class NogamiSumida extends BuiltInModel {
  private static final double TOLERANCE = 1e-12;
  private static final int USUAL_ROUNDS = 30;
  private static final int MOST_ROUNDS = 2000;
  private static final int MOST_GROUPS = 64;

  NogamiSumida() {
    super(
        "nogami-sumida",
        "Nogami and Sumida: groups on one asynchronous bus, each beside one equivalent processor",
        Need.NO_CLOCK,
        Need.ONE_BUS,
        Need.SEVERAL_GROUPS,
        Need.NO_FORK,
        Need.OWN_TIMES,
        Need.EXPONENTIAL_THINK,
        Need.ALIKE_MODULES,
        Need.FEW_CLASSES);
  }

  @Override
  Optional<String> obstacle(SystemView view) {
    return work(view) <= Work.MOST
        ? Optional.empty()
        : Optional.of(
            "needs at most 64 groups of about 80 processors or fewer, at rates less far apart");
  }

  @Override
  double work(SystemView view) {
    Optional<Traffic> traffic = Traffic.of(view.system(), false);
    if (traffic.isEmpty()
        || traffic.get().sources().size() > MOST_GROUPS
        || traffic.get().sources().stream().anyMatch(source -> source.count() > 100)) {
      return Double.POSITIVE_INFINITY;
    }
    Rivals rivals = new Rivals(view, traffic.get());
    double work = 0;
    for (int group = 0; group < rivals.groups().size(); group++) {
      work += USUAL_ROUNDS * (1e4 + rivals.plan(group, rivals.workAlone()).work());
    }
    return work;
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return WeakSpots.where(
        regime.utilization() > 0.5
            || regime.serviceCv() > 0.5
            || (regime.serviceRatio() > 1 && view.system().processorGroups().size() > 2),
        "at this load, or with such holding times, a group's wait can come out up to 30% low");
  }

  @Override
  Solution steadyState(SystemView view) {
    // Like groups stay apart, as in the paper's Figure 7(b).
    Traffic traffic = Traffic.of(view.system(), false).orElseThrow();
    Rivals rivals = new Rivals(view, traffic);
    double[] backlogs = rivals.workAlone();
    double[] waits = new double[backlogs.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double change = 0;
      for (int group = waits.length - 1; group >= 0; group--) {
        double[] pair = new BusChain(rivals.plan(group, backlogs)).waits();
        double size = pair[0] + pair[1] + Double.MIN_NORMAL;
        double moved = Math.abs(pair[0] - waits[group]) + Math.abs(pair[1] - backlogs[group]);
        change = Math.max(change, moved / size);
        waits[group] = pair[0];
        backlogs[group] = pair[1];
      }
      if (change < TOLERANCE) {
        return new Caveats(view)
            .assumingOrderOfArrival()
            .estimate(BusUsers.flows(view, traffic, waits));
      }
    }
    throw new ModelException("its iteration did not converge");
  }
}
