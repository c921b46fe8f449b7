package org.contend.hardware.arbiter;

import java.util.Arrays;
import org.contend.hardware.wiring.Batch;

/**
 * Queues from which any item can be removed at once. Each is an array: its size, then its items.
 */
abstract class UnorderedQueues extends Queues {
  /** With its header, an array of this length fills a cache line. */
  private static final int SHORT_LENGTH = 12;

  final int[][] bags;
  private final int usualLength;
  private final long allowedGrowth;
  private long growth;

  UnorderedQueues(int queues, int servers, int items) {
    super(queues, servers);
    usualLength = Math.max(SHORT_LENGTH, 2 * (items / queues) + 2);
    allowedGrowth = 8L * (items + queues) + (1 << 16);
    bags = new int[queues][usualLength];
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0; i < arrivals.size; i++) {
      int queue = arrivals.places[i];
      int[] bag = bags[queue];
      int top = bag[0] + 1;
      if (top >= bag.length) {
        bag = enlarge(queue);
      }
      bag[0] = top;
      bag[top] = arrivals.items[i];
      listed[size] = queue;
      size += arrive(queue);
    }
    openings.size = size;
  }

  @Override
  public final void evict(Batch blocked) {
    for (int i = 0; i < blocked.size; i++) {
      int queue = blocked.places[i];
      backlog[queue] -= bags[queue][0];
      bags[queue][0] = 0;
    }
  }

  @Override
  public final void forEach(Batch.Visitor visitor) {
    for (int queue = 0; queue < bags.length; queue++) {
      for (int slot = 1; slot <= bags[queue][0]; slot++) {
        visitor.visit(bags[queue][slot], queue);
      }
    }
  }

  /** Removes the item at this position, counted from 0. */
  static int remove(int[] bag, int position) {
    int top = bag[0];
    int item = bag[position + 1];
    bag[position + 1] = bag[top];
    bag[0] = top - 1;
    return item;
  }

  private int[] enlarge(int queue) {
    growth += bags[queue].length;
    if (growth > allowedGrowth) {
      reclaim();
    }
    bags[queue] = Arrays.copyOf(bags[queue], 2 * bags[queue][0] + 2);
    return bags[queue];
  }

  /** A crowd that moves from queue to queue must not leave a large array at each. */
  private void reclaim() {
    for (int queue = 0; queue < bags.length; queue++) {
      int enough = Math.max(usualLength, 2 * bags[queue][0]);
      if (bags[queue].length > enough) {
        bags[queue] = Arrays.copyOf(bags[queue], enough);
      }
    }
    growth = 0;
  }
}
