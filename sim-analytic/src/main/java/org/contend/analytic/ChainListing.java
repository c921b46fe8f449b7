package org.contend.analytic;

import java.util.List;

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
}
