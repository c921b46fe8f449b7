package org.contend.hardware.machine.clock;

import java.util.Arrays;

/** A small wheel whose every slot has room for all sleepers, so that waking them is one copy. */
final class DenseWheel extends Wheel {
  /** A cache line between the slots keeps their starts from competing for one set of the cache. */
  private static final int PADDING = 16;

  private final int stride;
  private final int[] sleepers;

  /** Where each slot's next sleeper goes. */
  private final int[] ends;

  DenseWheel(int capacity, int slots) {
    super(slots);
    stride = capacity + PADDING;
    sleepers = new int[slots * stride];

    ends = new int[slots];
    Arrays.setAll(ends, slot -> slot * stride);
  }

  @Override
  int insertNear(double now, int[] ids, double[] delays, int from, int count) {
    int current = slotOf(now);
    int shortest = slots;
    int i = from;
    for (; i < count; i++) {
      int delay = (int) delays[i];
      if (delay >= ends.length) {
        break;
      }
      sleepers[ends[(current + delay) & (ends.length - 1)]++] = ids[i];
      shortest = Math.min(shortest, delay);
    }
    if (i > from) {
      earliest = Math.min(earliest, now + shortest);
    }
    return i;
  }

  @Override
  int empty(int slot, int[] ids, int size) {
    int start = slot * stride;
    int count = ends[slot] - start;
    System.arraycopy(sleepers, start, ids, size, count);
    ends[slot] = start;
    return size + count;
  }

  @Override
  double cyclesToSleeper(int from) {
    for (int cycles = 0; cycles < slots; cycles++) {
      int slot = (from + cycles) & (slots - 1);
      if (ends[slot] > slot * stride) {
        return cycles;
      }
    }
    return NEVER;
  }

  @Override
  void forEachNear(Visitor visitor) {
    for (int slot = 0; slot < slots; slot++) {
      for (int position = slot * stride; position < ends[slot]; position++) {
        visitor.visit(sleepers[position], dueAt(slot));
      }
    }
  }
}
