package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.Generator;

/**
 * First come, first served by one server, as linked lists in one array. The arrivals of a step are
 * shuffled, which breaks their ties. An item stays first in its list while it is served.
 */
final class FifoQueues implements Queues {
  /**
   * For queue q, at 2q its first item, complemented while in service, and at 2q + 1 the position of
   * the link that its next arrival fills. Each item's successor follows all those.
   */
  private int[] links;

  private final int firstItemLink;
  private final Generator random;

  FifoQueues(int queues, int items, Generator random) {
    this.random = random;
    firstItemLink = 2 * queues;
    links = new int[firstItemLink + items];
    for (int head = 0; head < firstItemLink; head += 2) {
      links[head + 1] = head;
    }
  }

  @Override
  public void grow(int items) {
    links = Arrays.copyOf(links, firstItemLink + items);
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    if (arrivals.size > 1) {
      random.shuffle(arrivals.items, arrivals.places, arrivals.size);
    }
    int[] items = arrivals.items;
    int[] places = arrivals.places;
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0, count = arrivals.size; i < count; i++) {
      int queue = places[i];
      int item = items[i];
      int last = links[2 * queue + 1];
      links[2 * queue + 1] = firstItemLink + item;
      links[last] = item;
      listed[size] = queue;
      size += (last - firstItemLink) >>> 31;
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
    int size = openings.size;
    for (int i = 0, count = queues.size; i < count; i++) {
      int queue = places[i];
      int head = 2 * queue;
      int served = links[head] ^ mark;
      int last = links[head + 1];
      int emptied = ((last ^ (firstItemLink + served)) - 1) >> 31;
      links[head] = links[firstItemLink + served];
      links[head + 1] = last ^ ((last ^ head) & emptied);
      items[i] = served;
      listed[size] = queue;
      size += 1 + emptied;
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
    for (int head = 0; head < firstItemLink; head += 2) {
      int link = head;
      while (link != links[head + 1]) {
        int item = links[link];
        if (item >= 0) {
          visitor.visit(item, head / 2);
        }
        link = firstItemLink + (item >= 0 ? item : ~item);
      }
    }
  }
}
