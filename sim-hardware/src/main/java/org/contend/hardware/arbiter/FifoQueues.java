package org.contend.hardware.arbiter;

import java.util.Arrays;
import org.contend.hardware.random.Generator;
import org.contend.hardware.wiring.Batch;

/** First come, first served, as linked lists. Arrivals of one step are shuffled to break ties. */
final class FifoQueues extends Queues {
  /** Each item's successor; past the items, each queue's first item. */
  private final int[] next;

  /** The link that a queue's next arrival fills. */
  private final int[] lastLink;

  private final int items;
  private final Generator random;

  FifoQueues(int queues, int items, Generator random) {
    super(queues, 1);
    this.items = items;
    this.random = random;
    next = new int[items + queues];
    lastLink = new int[queues];
    Arrays.setAll(lastLink, queue -> items + queue);
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    int count = arrivals.size;
    if (count > 1) {
      shuffle(arrivals);
    }
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0; i < count; i++) {
      int item = arrivals.items[i];
      int queue = arrivals.places[i];
      next[lastLink[queue]] = item;
      lastLink[queue] = item;
      listed[size] = queue;
      size += arrive(queue);
    }
    openings.size = size;
  }

  @Override
  public void take(double now, Batch openings) {
    for (int i = 0; i < openings.size; i++) {
      int queue = openings.places[i];
      int head = items + queue;
      int winner = next[head];
      next[head] = next[winner];
      int last = lastLink[queue];
      int emptied = ((last ^ winner) - 1) >> 31;
      lastLink[queue] = last ^ ((last ^ head) & emptied);
      openings.items[i] = winner;
    }
  }

  @Override
  public int pickOf(double now, int queue) {
    return next[items + queue];
  }

  @Override
  public void evict(Batch blocked) {
    throw new IllegalStateException("a request that comes back would lose its place in the order");
  }

  @Override
  public void forEach(Batch.Visitor visitor) {
    for (int queue = 0; queue < lastLink.length; queue++) {
      for (int link = items + queue; link != lastLink[queue]; link = next[link]) {
        visitor.visit(next[link], queue);
      }
    }
  }

  private void shuffle(Batch batch) {
    int[] words = random.words(batch.size);
    for (int i = 1; i < batch.size; i++) {
      int other = random.below(words[i], i + 1);
      int item = batch.items[i];
      int place = batch.places[i];
      batch.items[i] = batch.items[other];
      batch.places[i] = batch.places[other];
      batch.items[other] = item;
      batch.places[other] = place;
    }
  }
}
