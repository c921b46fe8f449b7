package org.contend.analytic;

import java.util.Optional;

/**
 * The exact solution of one asynchronous bus with any groups and holding times: see {@link
 * BusChain}.
 */
final class ExactBus extends BuiltInModel {
  ExactBus() {
    super(
        "exact-bus",
        "The exact Markov chain of one asynchronous bus with a few processors in any groups",
        Need.NO_CLOCK,
        Need.ONE_BUS,
        Need.NO_FORK,
        Need.OWN_TIMES,
        Need.EXPONENTIAL_THINK,
        Need.ALIKE_MODULES,
        Need.FEW_CLASSES);
  }

  @Override
  Optional<String> obstacle(Workload workload) {
    String alternative = workload.hasAlikeProcessors() ? "takacs" : "nogami-sumida";
    return work(workload) <= Work.MOST
        ? Optional.empty()
        : Optional.of(plan(workload).states().tooLarge(alternative));
  }

  @Override
  double work(Workload workload) {
    return plan(workload).work();
  }

  @Override
  Solution steadyState(Workload workload) {
    BusPlan plan = plan(workload);
    Flows flows = BusUsers.flows(workload, workload.traffic(), new BusChain(plan).waits());
    Caveats caveats = BusUsers.caveats(workload, plan.users());
    if (!workload.hasAlikeProcessors()) {
      caveats.assumingOrderOfArrival();
    }
    return caveats.isEmpty() ? caveats.exact(flows) : caveats.estimate(flows);
  }

  private static BusPlan plan(Workload workload) {
    return new BusPlan(BusUsers.of(workload, workload.traffic()));
  }
}
