package org.contend.hardware.clock;

import java.util.Arrays;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The agenda of asynchronous timing: an SSJ event simulator with one reusable event a sleeper. */
final class EventAgenda extends Simulator implements Agenda {
  private final Alarm[] alarms;
  private double earliest = NEVER;
  private int[] woken = new int[0];
  private int wokenSize;

  EventAgenda(int capacity) {
    init();
    alarms = new Alarm[capacity];
    Arrays.setAll(alarms, Alarm::new);
  }

  @Override
  public void schedule(double now, int[] ids, double[] delays, int count) {
    currentTime = now;
    for (int i = 0; i < count; i++) {
      if (delays[i] != NEVER) {
        alarms[ids[i]].schedule(delays[i]);
        earliest = Math.min(earliest, now + delays[i]);
      }
    }
  }

  @Override
  public int wake(double now, int[] ids, int size) {
    if (earliest > now) {
      return size;
    }
    woken = ids;
    wokenSize = size;
    do {
      removeFirstEvent().actions();
      earliest = eventList.isEmpty() ? NEVER : eventList.getFirst().time();
    } while (earliest <= now);
    return wokenSize;
  }

  @Override
  public double nextDue() {
    return earliest;
  }

  @Override
  public void forEach(Visitor visitor) {
    for (Alarm alarm : alarms) {
      // SSJ gives an event that is not scheduled a negative time.
      if (alarm.time() >= 0) {
        visitor.visit(alarm.id, alarm.time());
      }
    }
  }

  private final class Alarm extends Event {
    private final int id;

    Alarm(int id) {
      super(EventAgenda.this);
      this.id = id;
    }

    @Override
    public void actions() {
      woken[wokenSize++] = id;
    }
  }
}
