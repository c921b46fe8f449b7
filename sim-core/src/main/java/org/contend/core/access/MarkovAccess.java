package org.contend.core.access;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.contend.core.part.Require;

/**
 * A Markov chain over the memory groups, uniform within a group. Row i of {@code transitions} gives
 * the next group's probabilities after a grant in group i.
 */
public record MarkovAccess(List<List<Double>> transitions) implements AccessPattern {
  public MarkovAccess {
    Require.that(!transitions.isEmpty(), "transitions", "needs a row for each memory group");
    List<List<Double>> rows = new ArrayList<>();
    for (List<Double> row : transitions) {
      String key = "transitions." + rows.size();
      Require.that(
          row.size() == transitions.size(),
          key,
          "the matrix has " + transitions.size() + " rows, so each needs as many entries");
      Require.sumOfOne(key, row);
      rows.add(List.copyOf(row));
    }
    transitions = List.copyOf(rows);
    requireIrreducible(transitions, false);
    requireIrreducible(transitions, true);
  }

  /** The long-run share of accesses of each group, by Grassmann, Taksar and Heyman's method. */
  public double[] stationary() {
    int size = transitions.size();
    double[][] chain = new double[size][];
    Arrays.setAll(chain, i -> transitions.get(i).stream().mapToDouble(p -> p).toArray());
    for (int last = size - 1; last > 0; last--) {
      double leaving = Arrays.stream(chain[last], 0, last).reduce(0, Double::sum);
      for (int i = 0; i < last; i++) {
        chain[i][last] /= leaving;
        for (int j = 0; j < last; j++) {
          chain[i][j] += chain[i][last] * chain[last][j];
        }
      }
    }
    double[] weights = new double[size];
    weights[0] = 1;
    for (int j = 1; j < size; j++) {
      for (int i = 0; i < j; i++) {
        weights[j] += weights[i] * chain[i][j];
      }
    }
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  @Override
  public String label() {
    return "markov";
  }

  @Override
  public void checkFits(int modules, int memoryGroups) {
    Require.that(
        transitions.size() == memoryGroups,
        "transitions",
        "needs a row for each of the "
            + memoryGroups
            + " memory groups, not "
            + transitions.size());
  }

  private static void requireIrreducible(List<List<Double>> rows, boolean backwards) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    reached.set(0);
    while (!open.isEmpty()) {
      int from = open.pop();
      for (int to = 0; to < rows.size(); to++) {
        if (!reached.get(to) && (backwards ? rows.get(to).get(from) : rows.get(from).get(to)) > 0) {
          reached.set(to);
          open.push(to);
        }
      }
    }
    int missed = reached.nextClearBit(0);
    Require.that(
        missed == rows.size(),
        "transitions",
        "the chain is reducible: group "
            + (backwards ? 0 : missed)
            + " is never reached from group "
            + (backwards ? missed : 0));
  }
}
