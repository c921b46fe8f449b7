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
  Optional<String> obstacle(SystemView view) {
    String alternative = view.hasAlikeProcessors() ? "takacs" : "nogami-sumida";
    return work(view) <= Work.MOST
        ? Optional.empty()
        : Optional.of(plan(view).states().tooLarge(alternative));
  }

  @Override
  double work(SystemView view) {
    return plan(view).work();
  }

  @Override
  Solution steadyState(SystemView view) {
    BusPlan plan = plan(view);
    Flows flows = BusUsers.flows(view, view.traffic(), new BusChain(plan).waits());
    Caveats caveats = BusUsers.caveats(view, plan.users());
    if (!view.hasAlikeProcessors()) {
      caveats.assumingOrderOfArrival();
    }
    return caveats.exactUnlessNoted(flows);
  }

  private static BusPlan plan(SystemView view) {
    return new BusPlan(BusUsers.of(view, view.traffic()));
  }
}
