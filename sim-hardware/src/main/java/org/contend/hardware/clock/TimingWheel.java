package org.contend.hardware.clock;

import java.util.Arrays;

/**
 * The agenda for whole cycles: a linked list of sleepers for each of the coming cycles, and a
 * bitmap of the lists that may be in use, by which idle cycles are skipped 64 at a time.
 */
final class TimingWheel implements Agenda {
  private static final int NONE = -1;

  /** With a new sleeper for every so many slots, marking them all is cheaper than marking each. */
  private static final int SLOTS_A_SLEEPER = 8;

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
    int linked = linkNear(slotOf(now), ids, delays, 0, count);
    while (linked < count) {
      if (delays[linked] != NEVER) {
        distant.add(ids[linked], now + delays[linked]);
      }
      linked = linkNear(slotOf(now), ids, delays, linked + 1, count);
    }
    if (count * SLOTS_A_SLEEPER >= first.length) {
      Arrays.fill(inUse, -1L);
      earliest = now + cyclesToSleeper(slotOf(now));
    } else {
      mark(now, delays, count);
    }
  }

  /** Links sleepers into their slots, and returns the position of the first that is too distant. */
  private int linkNear(int current, int[] ids, double[] delays, int from, int count) {
    for (int i = from; i < count; i++) {
      int delay = (int) delays[i];
      if (delay >= first.length) {
        return i;
      }
      int slot = (current + delay) & (first.length - 1);
      int id = ids[i];
      next[id] = first[slot];
      first[slot] = id;
    }
    return count;
  }

  private void mark(double now, double[] delays, int count) {
    for (int i = 0; i < count; i++) {
      if (delays[i] < first.length) {
        double due = now + delays[i];
        int slot = slotOf(due);
        inUse[slot >>> 6] |= 1L << slot;
        earliest = due < earliest ? due : earliest;
      }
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
      earliest = now + cyclesToSleeper(slot);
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

  /** Finds the next slot that holds a sleeper, and unmarks the empty ones on the way. */
  private double cyclesToSleeper(int from) {
    double cycles = cyclesToMark(from);
    while (cycles != NEVER) {
      int slot = slotOf(from + cycles);
      if (first[slot] != NONE) {
        break;
      }
      inUse[slot >>> 6] &= ~(1L << slot);
      cycles += cyclesToMark(slot);
    }
    return cycles;
  }

  private double cyclesToMark(int from) {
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
