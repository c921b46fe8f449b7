package org.contend.analytic.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.contend.analytic.ChainListing;
import org.contend.analytic.Feature;
import org.contend.analytic.ModelException;
import org.contend.analytic.Solution;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.BuiltInModel;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.ModelCall;
import org.contend.analytic.frame.Precondition;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.frame.TransientSeries;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.StationaryDistribution;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/**
 * The exact Markov chain of Bhandarkar (1975), taken further: geometric think times, buses with the
 * random arbiter, every standard resubmission policy, geometric service on a crossbar, and the
 * transient.
 */
public final class ExactChain extends BuiltInModel {
  /** A matrix with more rows than this is no longer read by anyone. */
  private static final int MOST_LISTED = 250;

  public ExactChain() {
    super(
        "exact-chain",
        "The exact Markov chain of a small uniform crossbar or bus system, with its transient",
        Set.of(Feature.CLOCKED, Feature.BUS_CONTENTION),
        Precondition.UNIFORM_ACCESS,
        Precondition.ALIKE_PROCESSORS,
        Precondition.ALIKE_MODULES,
        Precondition.GEOMETRIC_THINK,
        Precondition.GEOMETRIC_SERVICE);
  }

  @Override
  protected Optional<String> obstacle(SystemView view) {
    return obstacle(view, false, work(view));
  }

  private static Optional<String> obstacle(SystemView view, boolean fromStartUp, double work) {
    if (view.has(Feature.BUS_CONTENTION) && !view.service().isAlways(1)) {
      return Optional.of("needs one-cycle service on buses");
    }
    return work <= OperationBudget.MOST
        ? Optional.empty()
        : Optional.of(
            ChainPlan.of(view, fromStartUp)
                .cost()
                .states()
                .tooLarge(alternative(view, fromStartUp)));
  }

  @Override
  protected double work(SystemView view) {
    ChainPlan plan = ChainPlan.of(view, false);
    ChainPlan.ChainCost cost = plan.cost();
    return cost.setUp() + Math.min(plan.eliminationWork(cost), plan.settlingCycles() * cost.step());
  }

  @Override
  protected Solution steadyState(SystemView view) {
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
    List<Double> queues = chain.queueDistribution(weights);
    Solution solution =
        assumptions(view, plan).exactUnlessNoted(flows).withQueueDistribution(queues);
    return queues.isEmpty()
        ? solution.withNote("Gives no queue-length distribution: it has too many terms to list.")
        : solution;
  }

  @Override
  protected ModelCall startUp(SystemView view, int cycles) {
    DoubleSupplier work =
        () -> {
          ChainPlan.ChainCost cost = ChainPlan.of(view, true).cost();
          return cost.setUp() + 2.0 * cycles * cost.step();
        };
    return new ModelCall(
        () -> unmetPrecondition(view).or(() -> obstacle(view, true, work.getAsDouble())),
        () -> work.getAsDouble() <= OperationBudget.QUICK,
        () -> follow(view, cycles));
  }

  private static Solution follow(SystemView view, int cycles) {
    ChainPlan plan = ChainPlan.of(view, true);
    QueueChain chain = new QueueChain(plan);
    TransientSeries log = new TransientSeries(plan.modules());
    double[] weights = chain.firstCycle();
    double thinking = plan.processors();
    for (int cycle = 0; cycle < cycles; cycle++) {
      OperationBudget.checkInterrupt();
      double busy = chain.mean(weights, chain::served);
      double waiting = chain.mean(weights, state -> chain.requests(state) - chain.served(state));
      log.add(plan.issue() * thinking, plan.finish() * busy, waiting, busy);
      double discards = plan.policy() == StandardResubmission.DISCARD ? waiting : 0;
      thinking = (1 - plan.issue()) * thinking + plan.finish() * busy + discards;
      weights = chain.nextCycle(weights);
    }
    Assumptions assumptions = assumptions(view, plan);
    return assumptions.attachTo(
        Solution.ofTransient(log.byCycle()).withExact(assumptions.isEmpty()));
  }

  private static Assumptions assumptions(SystemView view, ChainPlan plan) {
    return new Assumptions(view).assuming(plan.policy()).assumingBusArbiter(StandardArbiter.RANDOM);
  }

  private static String alternative(SystemView view, boolean fromStartUp) {
    if (view.has(Feature.BUS_CONTENTION)) {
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

  /** See {@link ChainListing#of}. */
  public static ChainListing list(Multiprocessor system) {
    QueueChain chain = new QueueChain(listedPlan(system));
    List<List<Integer>> states =
        IntStream.range(chain.firstState(), chain.states().size())
            .mapToObj(state -> Arrays.stream(chain.states().queues(state)).boxed().toList())
            .toList();
    double[][] matrix = chain.matrix();
    List<List<Double>> rows = Arrays.stream(matrix).map(ExactChain::boxed).toList();
    return new ChainListing(states, rows, boxed(StationaryDistribution.byElimination(matrix)));
  }

  private static ChainPlan listedPlan(Multiprocessor system) {
    Optional<String> misfit = new ExactChain().misfit(system);
    if (misfit.isPresent()) {
      throw new ModelException(misfit.get());
    }
    ChainPlan plan = ChainPlan.of(new SystemView(system), false);
    double count = plan.cost().states().value();
    if (count > MOST_LISTED) {
      throw new ModelException(
          String.format(
              Locale.ROOT,
              "its chain has %,.0f states, and at most %d are listed",
              count,
              MOST_LISTED));
    }
    return plan;
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
