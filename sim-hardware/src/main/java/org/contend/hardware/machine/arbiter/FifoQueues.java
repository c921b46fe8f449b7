package org.contend.hardware.machine.arbiter;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.PowersOfTwo;
import org.contend.hardware.random.Generator;

/**
 * First come, first served by one server, as linked lists in one array. The arrivals of a step are
 * shuffled, which breaks their ties. An item stays first in its list while it is served.
 */
final class FifoQueues implements Queues {
  /**
   * For queue q, at 2q its first item, complemented while in service, and at 2q + 1 the position of
   * the link that its next arrival fills. Each item's successor stands at the item's complement,
   * which counts from the back.
   */
  private int[] links;

  private final int heads;
  private final Generator random;

  FifoQueues(int queues, int items, Generator random) {
    this.random = random;
    heads = 2 * queues;
    links = new int[lengthFor(items)];
    for (int head = 0; head < heads; head += 2) {
      links[head + 1] = head;
    }
  }

  @Override
  public void grow(int items) {
    int[] longer = new int[lengthFor(items)];
    int ofItems = links.length - heads;
    System.arraycopy(links, 0, longer, 0, heads);
    System.arraycopy(links, heads, longer, longer.length - ofItems, ofItems);
    links = longer;
  }

  /** A power of two, so that a mask can take the place of the bounds checks. */
  private int lengthFor(int items) {
    return PowersOfTwo.atLeast(heads + items);
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    if (arrivals.size > 1) {
      random.shuffle(arrivals.items, arrivals.places, arrivals.size);
    }
    int[] items = arrivals.items;
    int[] places = arrivals.places;
    int[] listed = openings.places;
    int[] cells = links;
    int mask = cells.length - 1;
    int size = openings.size;
    for (int i = 0, count = arrivals.size; i < count; i++) {
      int queue = places[i];
      listed[size] = queue;
      int item = items[i];
      int last = cells[(2 * queue + 1) & mask];
      cells[(2 * queue + 1) & mask] = ~item;
      cells[last & mask] = item;
      size += ~last >>> 31;
    }
    openings.size = size;
  }

  @Override
  public void take(double now, Batch openings) {
    int[] items = openings.items;
    int[] places = openings.places;
    for (int i = 0, count = openings.size; i < count; i++) {
      int head = 2 * places[i];
      int winner = links[head];
      links[head] = ~winner;
      items[i] = winner;
    }
  }

  @Override
  public void release(Batch finished, Batch openings) {
    removeFirsts(finished, openings, -1);
  }

  @Override
  public void takeAndRelease(double now, Batch openings, Batch nextOpenings) {
    removeFirsts(openings, nextOpenings, 0);
  }

  /** Writes the first item of each listed queue, where {@code mark} undoes any complement. */
  private void removeFirsts(Batch queues, Batch openings, int mark) {
    int[] items = queues.items;
    int[] places = queues.places;
    int[] listed = openings.places;
    int[] cells = links;
    int mask = cells.length - 1;
    int size = openings.size;
    for (int i = 0, count = queues.size; i < count; i++) {
      int queue = places[i];
      listed[size] = queue;
      int head = 2 * queue;
      int served = cells[head & mask] ^ mark;
      items[i] = served;
      int last = cells[(head + 1) & mask];
      int emptied = ((last ^ ~served) - 1) >> 31;
      size += 1 + emptied;
      cells[(head + 1) & mask] = last ^ ((last ^ head) & emptied);
      cells[head & mask] = cells[~served & mask];
    }
    openings.size = size;
  }

  @Override
  public int pickOf(double now, int queue) {
    return links[2 * queue];
  }

  @Override
  public void evict(Batch blocked) {
    throw new IllegalStateException("a request that comes back would lose its place in the order");
  }

  @Override
  public int holderOf(int queue) {
    return ~links[2 * queue];
  }

  @Override
  public void forEachWaiting(Batch.Visitor visitor) {
    for (int head = 0; head < heads; head += 2) {
      int link = head;
      while (link != links[head + 1]) {
        int item = links[link & (links.length - 1)];
        if (item >= 0) {
          visitor.visit(item, head / 2);
        }
        link = item >= 0 ? ~item : item;
      }
    }
  }
}
