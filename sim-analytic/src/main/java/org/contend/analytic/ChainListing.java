package org.contend.analytic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.contend.core.system.Multiprocessor;

/**
 * The {@code exact-chain} model of a small system, written out so that it can be checked by hand.
 *
 * @param states the requests at each module that has any, longest queue first, counted in each
 *     cycle after the new requests have arrived and before any is served
 * @param transitions row i holds the chance of each next state from state i
 * @param stationary the long-run share of cycles spent in each state
 */
public record ChainListing(
    List<List<Integer>> states, List<List<Double>> transitions, List<Double> stationary) {
  /** A matrix with more rows than this is no longer read by anyone. */
  private static final int MOST_LISTED = 250;

  public ChainListing {
    states = states.stream().map(List::copyOf).toList();
    transitions = transitions.stream().map(List::copyOf).toList();
    stationary = List.copyOf(stationary);
  }

  /**
   * The chain of a system that {@code exact-chain} fits. Where that model notes an assumption, such
   * as the random bus arbiter, this is the chain under that assumption.
   *
   * @throws ModelException with the reason, if the model does not fit or the chain has more than
   *     250 states
   */
  public static ChainListing of(Multiprocessor system) {
    QueueChain chain = new QueueChain(planOf(system));
    List<List<Integer>> states =
        IntStream.range(chain.firstState(), chain.states().size())
            .mapToObj(state -> Arrays.stream(chain.states().queues(state)).boxed().toList())
            .toList();
    double[][] matrix = chain.matrix();
    List<List<Double>> rows = Arrays.stream(matrix).map(ChainListing::boxed).toList();
    return new ChainListing(states, rows, boxed(Stationary.byElimination(matrix)));
  }

  private static ChainPlan planOf(Multiprocessor system) {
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
