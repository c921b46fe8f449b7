package org.contend.hardware.clock;

import java.util.Arrays;

/**
 * The agenda for whole cycles: a linked list of sleepers for each of the coming cycles, and a
 * bitmap of the lists in use, by which idle cycles are skipped 64 at a time.
 */
final class TimingWheel implements Agenda {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final long[] inUse;
  private final TimeHeap distant = new TimeHeap();

  /** The due time of the wheel's first sleeper, leaving the distant ones aside. */
  private double earliest = NEVER;

  /** A wheel of so many slots, a power of two from 64 up. */
  TimingWheel(int capacity, int slots) {
    first = new int[slots];
    next = new int[capacity];
    inUse = new long[slots / Long.SIZE];
    Arrays.fill(first, NONE);
  }

  @Override
  public void schedule(double now, int[] ids, double[] delays, int count) {
    int slots = first.length;
    int current = slotOf(now);
    int shortest = slots;
    for (int i = 0; i < count; i++) {
      int id = ids[i];
      int delay = (int) delays[i];
      if (delay < slots) {
        int slot = (current + delay) & (slots - 1);
        next[id] = first[slot];
        first[slot] = id;
        inUse[slot >>> 6] |= 1L << slot;
        shortest = Math.min(shortest, delay);
      } else if (delays[i] != NEVER) {
        distant.add(id, now + delays[i]);
      }
    }
    if (shortest < slots && now + shortest < earliest) {
      earliest = now + shortest;
    }
  }

  @Override
  public int wake(double now, int[] ids, int size) {
    int woken = size;
    if (earliest <= now) {
      int slot = slotOf(now);
      for (int id = first[slot]; id != NONE; id = next[id]) {
        ids[woken++] = id;
      }
      first[slot] = NONE;
      inUse[slot >>> 6] &= ~(1L << slot);
      earliest = now + cyclesToSlotInUse(slot);
    }
    while (distant.firstDue() <= now) {
      ids[woken++] = distant.removeFirst();
    }
    return woken;
  }

  @Override
  public double nextDue() {
    double far = distant.firstDue();
    return far < earliest ? far : earliest;
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int word = 0; word < inUse.length; word++) {
      for (long bits = inUse[word]; bits != 0; bits &= bits - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        double due = earliest + ((slot - slotOf(earliest)) & (first.length - 1));
        for (int id = first[slot]; id != NONE; id = next[id]) {
          visitor.visit(id, due);
        }
      }
    }
    distant.forEach(visitor);
  }

  private int slotOf(double cycle) {
    return (int) (long) cycle & (first.length - 1);
  }

  private double cyclesToSlotInUse(int from) {
    long ahead = inUse[from >>> 6] >>> from;
    if (ahead != 0) {
      return Long.numberOfTrailingZeros(ahead);
    }
    for (int step = 1; step <= inUse.length; step++) {
      long bits = inUse[((from >>> 6) + step) & (inUse.length - 1)];
      if (bits != 0) {
        return step * Long.SIZE - (from & 63) + Long.numberOfTrailingZeros(bits);
      }
    }
    return NEVER;
  }
}
