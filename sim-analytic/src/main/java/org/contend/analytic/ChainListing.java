package org.contend.analytic;

import java.util.List;
import org.contend.analytic.chain.ExactChain;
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
    return ExactChain.list(system);
  }
}
