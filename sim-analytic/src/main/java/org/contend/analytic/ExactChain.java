package org.contend.analytic;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;

/**
 * The exact Markov chain of Bhandarkar (1975), taken further: geometric think times, buses with the
 * random arbiter, every standard resubmission policy, geometric service on a crossbar, and the
 * transient.
 */
final class ExactChain extends BuiltInModel {
  ExactChain() {
    super(
        "exact-chain",
        "The exact Markov chain of a small uniform crossbar or bus system, with its transient",
        Need.CLOCK,
        Need.NO_FORK,
        Need.UNIFORM_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.ALIKE_MODULES,
        Need.GEOMETRIC_THINK,
        Need.GEOMETRIC_SERVICE);
  }

  @Override
  Optional<String> obstacle(SystemView view) {
    return obstacle(view, false, work(view));
  }

  private static Optional<String> obstacle(SystemView view, boolean fromStartUp, double work) {
    if (view.lacksBuses() && !view.service().isAlways(1)) {
      return Optional.of("needs one-cycle service on buses");
    }
    return work <= Work.MOST
        ? Optional.empty()
        : Optional.of(
            ChainPlan.of(view, fromStartUp)
                .cost()
                .states()
                .tooLarge(alternative(view, fromStartUp)));
  }

  @Override
  double work(SystemView view) {
    ChainPlan plan = ChainPlan.of(view, false);
    ChainPlan.Cost cost = plan.cost();
    return cost.setUp() + Math.min(plan.eliminationWork(cost), plan.settlingCycles() * cost.step());
  }

  @Override
  Solution steadyState(SystemView view) {
    ChainPlan plan = ChainPlan.of(view, false);
    QueueChain chain = new QueueChain(plan);
    double[] weights = chain.stationary();
    double throughput = plan.finish() * chain.mean(weights, chain::served);
    double waiting = chain.mean(weights, state -> chain.requests(state) - chain.served(state));
    Traffic traffic = view.traffic();
    Flows flows =
        new Flows(
            traffic,
            (source, sink) -> throughput * traffic.share(0, sink),
            (source, sink) -> waiting * traffic.share(0, sink),
            plan.policy() == StandardResubmission.DISCARD);
    return caveats(view, plan)
        .exactUnlessNoted(flows)
        .withQueueDistribution(chain.queueDistribution(weights));
  }

  @Override
  Attempt startUp(SystemView view, int cycles) {
    DoubleSupplier work =
        () -> {
          ChainPlan.Cost cost = ChainPlan.of(view, true).cost();
          return cost.setUp() + 2.0 * cycles * cost.step();
        };
    return new Attempt(
        () -> unmetNeed(view).or(() -> obstacle(view, true, work.getAsDouble())),
        () -> work.getAsDouble() <= Work.QUICK,
        () -> follow(view, cycles));
  }

  private static Solution follow(SystemView view, int cycles) {
    ChainPlan plan = ChainPlan.of(view, true);
    QueueChain chain = new QueueChain(plan);
    CycleLog log = new CycleLog(plan.modules());
    double[] weights = chain.firstCycle();
    double thinking = plan.processors();
    for (int cycle = 0; cycle < cycles; cycle++) {
      Work.checkInterrupt();
      double busy = chain.mean(weights, chain::served);
      double waiting = chain.mean(weights, state -> chain.requests(state) - chain.served(state));
      log.add(plan.issue() * thinking, plan.finish() * busy, waiting, busy);
      double discards = plan.policy() == StandardResubmission.DISCARD ? waiting : 0;
      thinking = (1 - plan.issue()) * thinking + plan.finish() * busy + discards;
      weights = chain.nextCycle(weights);
    }
    Caveats caveats = caveats(view, plan);
    return caveats.attachTo(Solution.ofTransient(log.byCycle()).withExact(caveats.isEmpty()));
  }

  private static Caveats caveats(SystemView view, ChainPlan plan) {
    return new Caveats(view).assuming(plan.policy()).assumingBusArbiter(StandardArbiter.RANDOM);
  }

  private static String alternative(SystemView view, boolean fromStartUp) {
    if (view.lacksBuses()) {
      return fromStartUp ? "the simulation" : "rate-adjusted";
    }
    if (fromStartUp) {
      return "boguslavsky";
    }
    if (!view.service().isAlways(1)) {
      return "flow-equivalent";
    }
    Resubmission policy = view.system().resubmission();
    if (policy == StandardResubmission.DISCARD) {
      return "strecker";
    }
    return policy == StandardResubmission.RANDOM ? "rate-adjusted" : "boguslavsky";
  }
}
