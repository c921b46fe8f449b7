package org.contend.hardware.statistics.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.contend.hardware.machine.clock.DelayLine;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;

/**
 * Books the time in which a processor has any request waiting, where their waits can overlap in any
 * way.
 */
final class OverlappingWaits {
  private final CopyLayout layout;
  private final RunningSums sums;

  /**
   * The processors of the requests whose unhindered transit is not over, and whose waits have
   * therefore not begun.
   */
  private final DelayLine inTransit;

  private final double transit;
  private final int[] senders;

  // By processor: how many of its requests wait, and since when any has.
  private final int[] waiting;
  private final double[] since;

  OverlappingWaits(Engine engine, RunningSums sums) {
    this.sums = sums;
    layout = engine.machine().layout();
    transit = layout.plan().transit();
    inTransit = new DelayLine(layout.processors(), transit);
    // A processor that has started full has several requests of one cycle in transit.
    senders = new int[transit > 0 ? layout.requests() : 0];
    waiting = new int[layout.processors()];
    since = new double[waiting.length];
    List<Integer> ungranted = new ArrayList<>();
    engine.machine().forEachUngranted((request, module) -> ungranted.add(request));
    double[] starts = engine.machine().history().issued;
    ungranted.sort(Comparator.comparingDouble(request -> starts[request]));
    for (int request : ungranted) {
      if (starts[request] <= engine.time()) {
        begin(engine.time(), layout.ownerOf(request));
      } else {
        inTransit.schedule(starts[request] - transit, new int[] {layout.ownerOf(request)}, 1);
      }
    }
  }

  void issued(double now, Batch requests, int from) {
    if (transit == 0) {
      for (int i = from; i < requests.size; i++) {
        begin(now, layout.ownerOf(requests.items[i]));
      }
      return;
    }
    for (int i = from; i < requests.size; i++) {
      senders[i - from] = layout.ownerOf(requests.items[i]);
    }
    inTransit.schedule(now, senders, requests.size - from);
  }

  /** These requests wait no longer. */
  void ended(double now, Batch requests) {
    beginUntil(now);
    double[] stalled = sums.column(RawSum.STALLED_TIME);
    for (int i = 0; i < requests.size; i++) {
      int processor = layout.ownerOf(requests.items[i]);
      waiting[processor]--;
      stalled[processor] += now - since[processor];
      since[processor] = now;
    }
  }

  void close(double now) {
    beginUntil(now);
    for (int processor = 0; processor < waiting.length; processor++) {
      if (waiting[processor] > 0) {
        sums.credit(processor, RawSum.STALLED_TIME, now - since[processor]);
      }
    }
  }

  private void beginUntil(double now) {
    for (double due = inTransit.nextDue(); due <= now; due = inTransit.nextDue()) {
      for (int i = 0, count = inTransit.wake(due, senders, 0); i < count; i++) {
        begin(due, senders[i]);
      }
    }
  }

  private void begin(double time, int processor) {
    if (waiting[processor]++ == 0) {
      since[processor] = time;
    }
  }
}
