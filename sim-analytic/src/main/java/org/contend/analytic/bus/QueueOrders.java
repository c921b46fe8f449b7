package org.contend.analytic.bus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.contend.analytic.numerics.StateCount;

/**
 * Every order in which the groups' requests can stand in one queue, as a tree: order 0 is the empty
 * queue, and a child has one more request at the back. Parents come before their children.
 */
final class QueueOrders {
  private static final int MOST_COUNTED = 5000;

  private final int groups;
  private final int[] children;
  private final int[] queued;
  private final int[] heads;
  private final int[] rests;
  private final int[] depths;
  private final int[] rareAt;

  QueueOrders(int[] counts) {
    groups = counts.length;
    int size = (int) count(counts).value();
    children = new int[size * groups];
    queued = new int[size * groups];
    heads = new int[size];
    rests = new int[size];
    depths = new int[size];
    rareAt = new int[size];
    int rare = 0;
    for (int group = 1; group < groups; group++) {
      rare = counts[group] < counts[rare] ? group : rare;
    }
    int next = 1;
    for (int order = 0; order < size; order++) {
      for (int group = 0; group < groups; group++) {
        if (queued(order, group) < counts[group]) {
          children[order * groups + group] = next;
          System.arraycopy(queued, order * groups, queued, next * groups, groups);
          queued[next * groups + group]++;
          heads[next] = order == 0 ? group : heads[order];
          rests[next] = order == 0 ? 0 : child(rests[order], group);
          depths[next] = depths[order] + 1;
          rareAt[next] = rareAt[order] == 0 && group == rare ? depths[next] : rareAt[order];
          next++;
        }
      }
    }
  }

  /** How many orders there are for groups of these sizes. */
  static StateCount count(int[] counts) {
    int total = 0;
    double logFull = 0;
    for (int count : counts) {
      // The orders of a full queue. A few hundred factors of each binomial make a large enough
      // bound.
      for (int k = 1; k <= Math.min(300, Math.min(count, total)); k++) {
        logFull += StrictMath.log10((total + count - k + 1.0) / k);
      }
      total += count;
    }
    if (logFull > 12 || total > MOST_COUNTED) {
      return new StateCount(Math.max(logFull, StrictMath.log10(total + 1.0)), true);
    }
    double[] byLength = {1};
    for (int count : counts) {
      double[] longer = new double[byLength.length + count];
      for (int length = 0; length < byLength.length; length++) {
        double mergings = 1;
        for (int added = 0; added <= count; added++) {
          longer[length + added] += byLength[length] * mergings;
          mergings = mergings * (length + added + 1) / (added + 1);
        }
      }
      byLength = longer;
    }
    return StateCount.exactly(Arrays.stream(byLength).reduce(0, Double::sum));
  }

  int size() {
    return heads.length;
  }

  /** The order after a request of the group joins; 0 if all of the group are queued. */
  int child(int order, int group) {
    return children[order * groups + group];
  }

  /** How many of the group are in the queue, the one in service included. */
  int queued(int order, int group) {
    return queued[order * groups + group];
  }

  /** The group in service. */
  int head(int order) {
    return heads[order];
  }

  /** The order once the service has ended. */
  int rest(int order) {
    return rests[order];
  }

  int length(int order) {
    return depths[order];
  }

  /**
   * Each order's rank by the place of the smallest group's first request. That place only moves
   * forwards, so elimination from the highest rank down creates few new transitions.
   */
  int[] ranks() {
    int[] sorted =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingInt(order -> rareAt[order]))
            .mapToInt(order -> order)
            .toArray();
    int[] ranks = new int[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      ranks[sorted[rank]] = rank;
    }
    return ranks;
  }
}
