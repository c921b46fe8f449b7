package org.contend.hardware.machine.clock;

/** A timing wheel: a slot for each of the coming cycles, and a heap for the few sleepers beyond. */
abstract class Wheel implements Agenda {
  final int slots;

  /** The due time of the first sleeper in a slot. */
  double earliest = NEVER;

  private final TimeHeap distant = new TimeHeap();
  private double firstDistant = NEVER;

  /** A wheel of so many slots, a power of two from 64 up. */
  Wheel(int slots) {
    this.slots = slots;
  }

  /**
   * Puts sleepers into their slots, keeps {@link #earliest} up to date, and returns the position of
   * the first that is too distant.
   */
  abstract int insertNear(double now, int[] ids, double[] delays, int from, int count);

  /**
   * Moves a slot's sleepers to {@code ids}, from position {@code size} on; returns the new size.
   */
  abstract int empty(int slot, int[] ids, int size);

  /** How many slots on from this one the next sleeper is, or NEVER. */
  abstract double cyclesToSleeper(int from);

  abstract void forEachNear(Visitor visitor);

  @Override
  public final void schedule(double now, int[] ids, double[] delays, int count) {
    int inserted = insertNear(now, ids, delays, 0, count);
    while (inserted < count) {
      if (delays[inserted] != NEVER) {
        distant.add(ids[inserted], now + delays[inserted]);
        firstDistant = distant.nextDue();
      }
      inserted = insertNear(now, ids, delays, inserted + 1, count);
    }
  }

  @Override
  public final int wake(double now, int[] ids, int size) {
    int woken = size;
    if (earliest <= now) {
      int slot = slotOf(now);
      woken = empty(slot, ids, size);
      earliest = now + cyclesToSleeper(slot);
    }
    if (firstDistant <= now) {
      woken = distant.wake(now, ids, woken);
      firstDistant = distant.nextDue();
    }
    return woken;
  }

  @Override
  public final double nextDue() {
    return firstDistant < earliest ? firstDistant : earliest;
  }

  @Override
  public final void forEach(Visitor visitor) {
    forEachNear(visitor);
    distant.forEach(visitor);
  }

  final int slotOf(double cycle) {
    return (int) (long) cycle & (slots - 1);
  }

  /** When the sleepers of a slot in use are due. */
  final double dueAt(int slot) {
    return earliest + ((slot - slotOf(earliest)) & (slots - 1));
  }
}
