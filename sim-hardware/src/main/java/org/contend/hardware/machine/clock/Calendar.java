package org.contend.hardware.machine.clock;

/**
 * The agenda of asynchronous timing: a calendar queue (Brown, 1988) whose slots are so short that
 * each takes one sleeper. Whoever finds the slot taken, or is due beyond the last, waits in a heap,
 * so the order is exact for any delays, and only the speed depends on the span.
 */
final class Calendar implements Agenda {
  /** One word marks the slots in use in each of 64 pages, and one more marks the pages. */
  private static final int SLOTS = Long.SIZE * Long.SIZE;

  private final double slotsPerTime;
  private final int[] ids = new int[SLOTS];
  private final double[] due = new double[SLOTS];
  private final long[] marks = new long[Long.SIZE];
  private final TimeHeap others = new TimeHeap();
  private long pages;
  private double firstInSlots = NEVER;

  /** A calendar whose slots together reach so far ahead. */
  Calendar(double span) {
    slotsPerTime = SLOTS / span;
  }

  @Override
  public void schedule(double now, int[] sleepers, double[] delays, int count) {
    for (int i = 0; i < count; i++) {
      if (delays[i] != NEVER) {
        add(now, sleepers[i], now + delays[i]);
      }
    }
  }

  private void add(double now, int id, double time) {
    long tick = tickOf(time);
    int slot = (int) tick & (SLOTS - 1);
    int page = slot >>> 6;
    if (tick - tickOf(now) < SLOTS && (marks[page] & 1L << slot) == 0) {
      ids[slot] = id;
      due[slot] = time;
      marks[page] |= 1L << slot;
      pages |= 1L << page;
      firstInSlots = Math.min(firstInSlots, time);
    } else {
      others.add(id, time);
    }
  }

  @Override
  public int wake(double now, int[] woken, int size) {
    int count = size;
    if (firstInSlots <= now) {
      int slot = (int) tickOf(firstInSlots) & (SLOTS - 1);
      woken[count++] = ids[slot];
      firstInSlots = vacate(slot);
    }
    if (others.nextDue() <= now) {
      count = others.wake(now, woken, count);
    }
    return count;
  }

  /** Frees the first slot in use, and returns when the next is due. */
  private double vacate(int slot) {
    int page = slot >>> 6;
    long left = marks[page] &= ~(1L << slot);
    if (left >>> slot != 0) {
      return due[slot + Long.numberOfTrailingZeros(left >>> slot)];
    }
    if (left == 0) {
      pages &= ~(1L << page);
    }
    int next = (page + 1 + Long.numberOfTrailingZeros(Long.rotateRight(pages, page + 1))) & 63;
    return pages == 0 ? NEVER : due[next << 6 | Long.numberOfTrailingZeros(marks[next])];
  }

  @Override
  public double nextDue() {
    return Math.min(firstInSlots, others.nextDue());
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int page = 0; page < marks.length; page++) {
      for (long bits = marks[page]; bits != 0; bits &= bits - 1) {
        int slot = page << 6 | Long.numberOfTrailingZeros(bits);
        visitor.visit(ids[slot], due[slot]);
      }
    }
    others.forEach(visitor);
  }

  private long tickOf(double time) {
    return (long) (time * slotsPerTime);
  }
}
