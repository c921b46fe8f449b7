package org.contend.hardware.machine.clock;

import java.util.Arrays;

/** A binary heap of ids by due time, for few sleepers and for those who fit no slot. */
public final class TimeHeap implements Agenda {
  // Positions start at 1, and every position past the last is due NEVER.
  private double[] due = {Double.NEGATIVE_INFINITY, NEVER, NEVER, NEVER};
  private int[] ids = new int[due.length];
  private int size;

  public int size() {
    return size;
  }

  @Override
  public double nextDue() {
    return due[1];
  }

  @Override
  public void schedule(double now, int[] sleepers, double[] delays, int count) {
    for (int i = 0; i < count; i++) {
      if (delays[i] != NEVER) {
        add(sleepers[i], now + delays[i]);
      }
    }
  }

  @Override
  public int wake(double now, int[] woken, int from) {
    int count = from;
    while (due[1] <= now) {
      woken[count++] = removeFirst();
    }
    return count;
  }

  /** Adds an id that is due at this time. */
  public void add(int id, double time) {
    if (size + 2 == due.length) {
      due = Arrays.copyOf(due, 2 * due.length);
      ids = Arrays.copyOf(ids, due.length);
      Arrays.fill(due, size + 1, due.length, NEVER);
    }
    rise(++size, id, time);
  }

  /** Sinks the hole to a leaf and lets the last entry rise from there, which is seldom far. */
  public int removeFirst() {
    int removed = ids[1];
    double lastDue = due[size];
    int lastId = ids[size];
    due[size--] = NEVER;
    if (size > 0) {
      int hole = 1;
      for (int child = 2; child <= size; child = 2 * hole) {
        // The sign of the difference picks the earlier child, where a branch would be a coin toss.
        child += (int) (Double.doubleToRawLongBits(due[child + 1] - due[child]) >>> 63);
        due[hole] = due[child];
        ids[hole] = ids[child];
        hole = child;
      }
      rise(hole, lastId, lastDue);
    }
    return removed;
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int position = 1; position <= size; position++) {
      visitor.visit(ids[position], due[position]);
    }
  }

  private void rise(int from, int id, double time) {
    int hole = from;
    while (time < due[hole / 2]) {
      due[hole] = due[hole / 2];
      ids[hole] = ids[hole / 2];
      hole /= 2;
    }
    due[hole] = time;
    ids[hole] = id;
  }
}
