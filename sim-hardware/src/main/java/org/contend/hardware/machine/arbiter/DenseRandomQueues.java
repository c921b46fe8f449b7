package org.contend.hardware.machine.arbiter;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.PowersOfTwo;
import org.contend.hardware.random.Generator;

/**
 * The random arbiter for a system so small that one table has room for every request at every
 * module. Row 0 holds the length of each queue and row k its k-th waiting item, so the rows in use
 * stay in the nearest cache. The items in service stand at the table's far end.
 */
final class DenseRandomQueues implements Queues {
  /** The largest table, in cells, that is quick to set up for each replication. */
  static final int MOST_CELLS = 1 << 18;

  /** Added to a queue's length while its server is busy. The mask takes it out of any position. */
  private static final int BUSY = 1 << 30;

  /** Its length is a power of two, so that a mask can take the place of the bounds checks. */
  private final int[] table;

  private final int queues;
  private final Generator random;

  DenseRandomQueues(int queues, int longestQueue, Generator random) {
    this.queues = queues;
    this.random = random;
    table = new int[PowersOfTwo.atLeast(queues * (longestQueue + 2))];
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    int[] items = arrivals.items;
    int[] places = arrivals.places;
    int[] listed = openings.places;
    int[] cells = table;
    int mask = cells.length - 1;
    int size = openings.size;
    for (int i = 0, count = arrivals.size; i < count; i++) {
      int queue = places[i] & mask;
      listed[size] = queue;
      int length = ++cells[queue];
      cells[(length * queues + queue) & mask] = items[i];
      size += (length - 2) >>> 31;
    }
    openings.size = size;
  }

  @Override
  public void take(double now, Batch openings) {
    int[] items = withDraws(openings);
    int[] places = openings.places;
    int[] cells = table;
    int mask = cells.length - 1;
    for (int i = 0, count = openings.size; i < count; i++) {
      int queue = places[i] & mask;
      int length = cells[queue];
      cells[queue] = length - 1 + BUSY;
      int winner = remove(cells, queue, length, items[i]);
      cells[~queue & mask] = winner;
      items[i] = winner;
    }
  }

  @Override
  public void takeAndRelease(double now, Batch openings, Batch nextOpenings) {
    nextOpenings.size =
        takeAndList(
            table, withDraws(openings), openings.places, nextOpenings.places, openings.size);
  }

  /** A method of its own, with the arrays as its arguments, compiles to quicker code. */
  private int takeAndList(int[] cells, int[] items, int[] places, int[] listed, int count) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      int queue = places[i] & (cells.length - 1);
      listed[size] = queue;
      int length = cells[queue];
      cells[queue] = length - 1;
      size += (1 - length) >>> 31;
      items[i] = remove(cells, queue, length, items[i]);
    }
    return size;
  }

  /** The draws wait in the winners' places, which saves the loops two registers. */
  private int[] withDraws(Batch openings) {
    int offset = random.reserve(openings.size);
    System.arraycopy(random.words(), offset, openings.items, 0, openings.size);
    return openings.items;
  }

  /** Removes the item that a random word picks, and moves the last one into its place. */
  private int remove(int[] cells, int queue, int length, int word) {
    int last = (length * queues + queue) & (cells.length - 1);
    int drawn = (last - random.below(word, length) * queues) & (cells.length - 1);
    int item = cells[drawn];
    cells[drawn] = cells[last];
    return item;
  }

  @Override
  public void release(Batch finished, Batch openings) {
    int[] items = finished.items;
    int[] places = finished.places;
    int[] listed = openings.places;
    int[] cells = table;
    int mask = cells.length - 1;
    int size = openings.size;
    for (int i = 0, count = finished.size; i < count; i++) {
      int queue = places[i] & mask;
      listed[size] = queue;
      items[i] = cells[~queue & mask];
      int length = cells[queue] - BUSY;
      cells[queue] = length;
      size += -length >>> 31;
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
      table[blocked.places[i]] &= BUSY;
    }
  }

  @Override
  public int holderOf(int queue) {
    return table[table.length - 1 - queue];
  }

  @Override
  public void forEachWaiting(Batch.Visitor visitor) {
    for (int queue = 0; queue < queues; queue++) {
      for (int row = 1; row <= table[queue] % BUSY; row++) {
        visitor.visit(table[row * queues + queue], queue);
      }
    }
  }
}
