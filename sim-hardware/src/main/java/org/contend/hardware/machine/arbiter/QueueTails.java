package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import org.contend.hardware.machine.wiring.Batch;

/** For each queue, a linked list of the waiting items that came in the order of their ranks. */
final class QueueTails {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] last;
  private int[] next;

  QueueTails(int queues, int items) {
    first = new int[queues];
    last = new int[queues];
    next = new int[items];
    Arrays.fill(first, NONE);
  }

  void grow(int items) {
    next = Arrays.copyOf(next, items);
  }

  boolean isEmpty(int queue) {
    return first[queue] == NONE;
  }

  int first(int queue) {
    return first[queue];
  }

  int last(int queue) {
    return last[queue];
  }

  int after(int item) {
    return next[item];
  }

  void append(int queue, int item) {
    if (isEmpty(queue)) {
      first[queue] = item;
    } else {
      next[last[queue]] = item;
    }
    last[queue] = item;
    next[item] = NONE;
  }

  int removeFirst(int queue) {
    int item = first[queue];
    first[queue] = next[item];
    return item;
  }

  /** Removes the item at this position, counted from 0. */
  int remove(int queue, int position) {
    if (position == 0) {
      return removeFirst(queue);
    }
    int before = first[queue];
    for (int i = 1; i < position; i++) {
      before = next[before];
    }
    int item = next[before];
    next[before] = next[item];
    if (item == last[queue]) {
      last[queue] = before;
    }
    return item;
  }

  void forEach(Batch.Visitor visitor) {
    for (int queue = 0; queue < first.length; queue++) {
      for (int item = first[queue]; item != NONE; item = next[item]) {
        visitor.visit(item, queue);
      }
    }
  }
}
