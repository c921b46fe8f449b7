package org.contend.hardware.machine.clock;

import java.util.Arrays;
import umontreal.ssj.simevents.Simulator;

/** The agenda of asynchronous timing: an SSJ event simulator with one reusable event a sleeper. */
final class EventAgenda extends Simulator implements Agenda {
  private final TimeHeap heap = new TimeHeap();
  private final Alarm[] alarms;
  private int rung;

  EventAgenda(int capacity) {
    alarms = new Alarm[capacity];
    Arrays.setAll(alarms, id -> new Alarm(this, id));
    init(new AlarmList(alarms, heap));
  }

  @Override
  public void schedule(double now, int[] ids, double[] delays, int count) {
    currentTime = now;
    for (int i = 0; i < count; i++) {
      if (delays[i] != NEVER) {
        alarms[ids[i]].schedule(delays[i]);
      }
    }
  }

  @Override
  public int wake(double now, int[] ids, int size) {
    int woken = size;
    while (heap.firstDue() <= now) {
      removeFirstEvent().actions();
      ids[woken++] = rung;
    }
    return woken;
  }

  void ring(int id) {
    rung = id;
  }

  @Override
  public double nextDue() {
    return heap.firstDue();
  }

  @Override
  public void forEach(Visitor visitor) {
    heap.forEach(visitor);
  }
}
