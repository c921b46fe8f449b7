package org.contend.analytic.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.SparseRows;
import org.contend.analytic.numerics.StateCount;
import org.jspecify.annotations.Nullable;

/**
 * The ways for requests to queue at M like modules: partitions with at most M parts, numbered by
 * their sum, which is called their level.
 */
final class Partitions {
  /** Wraps an array so that it can be a key. */
  private static final class PartitionKey {
    private final int[] parts;

    PartitionKey(int[] parts) {
      this.parts = parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof PartitionKey that && Arrays.equals(parts, that.parts);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int part : parts) {
        hash = (hash + part) * 0x9E3779B1;
      }
      return hash;
    }
  }

  private final int lowest;
  private final int[] starts;
  private final List<int[]> states = new ArrayList<>();
  private final Map<PartitionKey, Integer> indices = new HashMap<>();
  private final SparseRows landings = new SparseRows();

  Partitions(int lowest, int highest, int modules) {
    this.lowest = lowest;
    starts = new int[highest - lowest + 2];
    for (int level = lowest; level <= highest; level++) {
      list(new int[Math.min(level, modules)], 0, level);
      starts[level - lowest + 1] = states.size();
    }
    for (int state = 0; state < start(highest); state++) {
      addLandings(states.get(state), modules);
    }
  }

  /** How many partitions with at most so many parts each sum from 0 up to {@code highest} has. */
  static double[] counts(int highest, int parts) {
    double[] counts = new double[highest + 1];
    counts[0] = 1;
    for (int size = 1; size <= Math.min(parts, highest); size++) {
      for (int sum = size; sum <= highest; sum++) {
        counts[sum] += counts[sum - size];
      }
    }
    return counts;
  }

  /** A lower bound on that count, for any size: C(n + k − 1, k − 1)/k! at the best k. */
  static StateCount atLeast(int sum, int parts) {
    double log = 0;
    for (int k = 1; k < parts && sum + k > k * (k + 1.0); k++) {
      log += StrictMath.log10((sum + k) / (k * (k + 1.0)));
    }
    return new StateCount(log, true);
  }

  int size() {
    return states.size();
  }

  /** The first state of a level; one level above the highest, the number of states. */
  int start(int level) {
    return starts[level - lowest];
  }

  /** The queue lengths above 0, longest first. */
  int[] queues(int state) {
    return states.get(state);
  }

  int indexOf(int[] queues) {
    return Objects.requireNonNull(indices.get(new PartitionKey(queues)));
  }

  /** Moves a level's weights one level up, as one more request lands at a random module. */
  void land(double[] weights, int level) {
    landings.apply(weights, start(level), start(level + 1), weights);
    Arrays.fill(weights, start(level), start(level + 1), 0);
  }

  private void list(int[] parts, int used, int rest) {
    if (rest == 0) {
      OperationBudget.checkInterrupt();
      int[] queues = Arrays.copyOf(parts, used);
      indices.put(new PartitionKey(queues), states.size());
      states.add(queues);
      return;
    }
    int longest = used == 0 ? rest : Math.min(rest, parts[used - 1]);
    for (int part = longest; (long) part * (parts.length - used) >= rest; part--) {
      parts[used] = part;
      list(parts, used + 1, rest - part);
    }
  }

  private void addLandings(int[] queues, int modules) {
    OperationBudget.checkInterrupt();
    int first = 0;
    while (first < modules) {
      int end = first == queues.length ? modules : endOfRun(queues, first);
      int[] next = Arrays.copyOf(queues, Math.max(queues.length, first + 1));
      next[first]++;
      landings.add(indexOf(next), (double) (end - first) / modules);
      first = end;
    }
    landings.endRow();
  }

  /** The position after the last queue that is as long as the one at {@code first}. */
  static int endOfRun(int[] queues, int first) {
    int end = first + 1;
    while (end < queues.length && queues[end] == queues[first]) {
      end++;
    }
    return end;
  }
}
