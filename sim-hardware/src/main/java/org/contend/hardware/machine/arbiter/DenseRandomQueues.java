package org.contend.hardware.machine.arbiter;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.Generator;

/**
 * The random arbiter for a system so small that one table has room for every request at every
 * module. Row k holds the k-th item of each queue, so the rows in use stay in the nearest cache.
 * The item in service stands in row 0, complemented.
 */
final class DenseRandomQueues implements Queues {
  /** The largest table, in cells, that is quick to set up for each replication. */
  static final int MOST_CELLS = 1 << 18;

  private final int[] table;
  private final int[] population;
  private final Generator random;

  DenseRandomQueues(int queues, int longestQueue, Generator random) {
    this.random = random;
    table = new int[queues * longestQueue];
    population = new int[queues];
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    int[] items = arrivals.items;
    int[] places = arrivals.places;
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0, count = arrivals.size; i < count; i++) {
      int queue = places[i];
      int ahead = population[queue]++;
      table[ahead * population.length + queue] = items[i];
      listed[size] = queue;
      size += (ahead - 1) >>> 31;
    }
    openings.size = size;
  }

  @Override
  public void take(double now, Batch openings) {
    int[] words = random.words(openings.size);
    int[] items = openings.items;
    int[] places = openings.places;
    int[] cells = table;
    int[] lengths = population;
    for (int i = 0, count = openings.size; i < count; i++) {
      int queue = places[i];
      int cell = random.below(words[i], lengths[queue]) * lengths.length + queue;
      int winner = cells[cell];
      cells[cell] = cells[queue];
      cells[queue] = ~winner;
      items[i] = winner;
    }
  }

  @Override
  public void release(Batch finished, Batch openings) {
    int[] items = finished.items;
    int[] places = finished.places;
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0, count = finished.size; i < count; i++) {
      int queue = places[i];
      int left = --population[queue];
      items[i] = ~table[queue];
      table[queue] = table[left * population.length + queue];
      listed[size] = queue;
      size += -left >>> 31;
    }
    openings.size = size;
  }

  @Override
  public int pickOf(double now, int queue) {
    throw new IllegalStateException("the winner is not drawn before it starts");
  }

  @Override
  public void evict(Batch blocked) {
    for (int i = 0; i < blocked.size; i++) {
      int queue = blocked.places[i];
      population[queue] = table[queue] >>> 31;
    }
  }

  @Override
  public int holderOf(int queue) {
    return ~table[queue];
  }

  @Override
  public void forEachWaiting(Batch.Visitor visitor) {
    for (int queue = 0; queue < population.length; queue++) {
      for (int row = table[queue] >>> 31; row < population[queue]; row++) {
        visitor.visit(table[row * population.length + queue], queue);
      }
    }
  }
}
