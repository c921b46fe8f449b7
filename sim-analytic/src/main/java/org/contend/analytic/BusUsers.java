package org.contend.analytic;

import java.util.ArrayList;
import java.util.List;

/**
 * Like processors on an asynchronous bus.
 *
 * @param count how many
 * @param rate λ, one over the mean of their exponential think time
 * @param holding how long a request holds the bus
 */
record BusUsers(int count, double rate, TimeLaw holding) {
  static List<BusUsers> of(SystemView view, Traffic traffic) {
    List<BusUsers> users = new ArrayList<>();
    for (int source = 0; source < traffic.sources().size(); source++) {
      users.add(
          new BusUsers(
              traffic.sources().get(source).count(),
              1 / traffic.think(source, 0).mean(),
              view.law(traffic.service(source, 0))));
    }
    return users;
  }

  /**
   * The flows, where each source waits so long. Only a queue in order of arrival is alike for all
   * modules.
   */
  static Flows flows(SystemView view, Traffic traffic, double[] waits) {
    boolean inOrder = new Caveats(view).assumingOrderOfArrival().isEmpty();
    Flows flows = Flows.ofWaits(traffic, (source, sink) -> waits[source]);
    if (view.modules() > 1 && !view.everyAccess(Traffic::hasKnownShares)) {
      return flows.with(Flows.MemoryDetail.NONE);
    }
    boolean alike = view.everyAccess(Traffic::isIndependent) && inOrder;
    return alike ? flows : flows.with(Flows.MemoryDetail.LOAD);
  }

  static Caveats caveats(SystemView view, List<BusUsers> users) {
    return new Caveats(view)
        .noteIf(
            users.stream().anyMatch(user -> !user.holding().isFaithful()),
            "Not exact, because the service time is integrated from a few hundred quantiles.");
  }

  /** Requests per time unit, at this mean wait. */
  double throughput(double wait) {
    return count / (1 / rate + holding.mean() + wait);
  }
}
