package org.contend.hardware.statistics.measure;

import java.util.Arrays;

/** Counts whole waits in a plain table, which widens once long waits have proved common. */
final class WaitCounter {
  /** After so many waits the counts must be posted, before one overflows. */
  static final int CAPACITY = 1 << 30;

  /** Neighbours in a batch use different counters, so no addition has to wait for the last. */
  private static final int LANE_BITS = 3;

  private static final int LANES = 1 << LANE_BITS;
  private static final int NARROWEST = 64;
  private static final int WIDEST = 1 << 17;

  private final Histogram histogram;
  private int[] counts = new int[NARROWEST * LANES];
  private int misses;

  WaitCounter(Histogram histogram) {
    this.histogram = histogram;
  }

  void count(int[] waits, int to) {
    int counted = countWhileInTable(waits, 0, to);
    while (counted < to) {
      histogram.addWhole(waits[counted], 1);
      if (++misses > counts.length / (4 * LANES) && counts.length < WIDEST * LANES) {
        counts = Arrays.copyOf(counts, 2 * counts.length);
        misses = 0;
      }
      counted = countWhileInTable(waits, counted + 1, to);
    }
  }

  private int countWhileInTable(int[] waits, int from, int to) {
    for (int i = from; i < to; i++) {
      int counter = waits[i] << LANE_BITS | (i & (LANES - 1));
      if (counter >= counts.length) {
        return i;
      }
      counts[counter]++;
    }
    return to;
  }

  /** Moves the counts to the histogram. */
  void post() {
    for (int counter = 0; counter < counts.length; counter++) {
      if (counts[counter] > 0) {
        histogram.addWhole(counter >> LANE_BITS, counts[counter]);
        counts[counter] = 0;
      }
    }
  }
}
