package org.contend.hardware.statistics.measure;

import java.util.BitSet;
import org.contend.hardware.machine.access.TraceEnds;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Machine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.jspecify.annotations.Nullable;

/**
 * Books how the processors spend a window, where that does not follow from their requests' waits
 * and services: with forks, latency or several requests in flight.
 */
final class ProcessorTimes {
  private final Engine engine;
  private final CopyLayout layout;
  private final RequestHistory history;
  private final RunningSums sums;
  private final int poweredCopies;

  /** Where a processor's waiting ends with its last grant, and it issues nothing before that. */
  private final boolean waitsUntilLastGrant;

  private final @Nullable OverlappingWaits overlaps;

  /**
   * Opens the window. A processor's sums stand at its own id, which is also that of its first
   * request.
   */
  ProcessorTimes(Engine engine, RunningSums sums, CopyTallies tallies) {
    this.engine = engine;
    this.sums = sums;
    layout = engine.machine().layout();
    history = engine.machine().history();
    poweredCopies = tallies.byCopy().size();
    boolean queues = layout.plan().queuesRequests();
    waitsUntilLastGrant = layout.plan().hasForks() && !queues;
    overlaps = queues ? new OverlappingWaits(engine, sums) : null;
    bookEdge(-1);
  }

  void close() {
    bookEdge(+1);
    if (overlaps != null) {
      overlaps.close(engine.time());
    }
  }

  void issued(double now, Batch requests, int from) {
    if (overlaps != null) {
      overlaps.issued(now, requests, from);
    }
  }

  void granted(double now, Batch grants) {
    if (history.latency.length > 0) {
      double[] latencies = sums.column(RawSum.LATENCY);
      for (int i = 0; i < grants.size; i++) {
        latencies[grants.items[i]] += history.latency[grants.items[i]];
      }
    }
    discarded(now, grants);
  }

  void discarded(double now, Batch requests) {
    if (overlaps != null) {
      overlaps.ended(now, requests);
    }
  }

  void resumed(double now, Batch processors) {
    double[] open = sums.column(RawSum.OPEN_TIME);
    for (int i = 0; i < processors.size; i++) {
      open[processors.items[i]] += now - history.lastIssue[processors.items[i]];
    }
    if (waitsUntilLastGrant) {
      double[] stalled = sums.column(RawSum.STALLED_TIME);
      for (int i = 0; i < processors.size; i++) {
        int processor = processors.items[i];
        stalled[processor] += history.lastGrant[processor] - history.lastIssue[processor];
      }
    }
  }

  /** Books the processors that have issued and do not think yet. */
  private void bookEdge(int sign) {
    double now = engine.time();
    Machine machine = engine.machine();
    BitSet resumed = new BitSet();
    BitSet waiting = new BitSet();
    machine.processors().forEachThinking((processor, due) -> resumed.set(processor));
    machine.forEachUngranted((request, module) -> waiting.set(layout.ownerOf(request)));
    for (int processor = 0; processor < layout.processors(); processor++) {
      TraceEnds.Course course = machine.traffic().ends().of(processor);
      boolean stopped = course != null && course.stopped() <= now;
      if (!resumed.get(processor) && !stopped && layout.copyOf(processor) < poweredCopies) {
        double issued = history.lastIssue[processor];
        sums.credit(processor, RawSum.OPEN_TIME, sign * (now - issued));
        if (waitsUntilLastGrant) {
          double end = waiting.get(processor) ? now : history.lastGrant[processor];
          sums.credit(processor, RawSum.STALLED_TIME, sign * (end - issued));
        }
      }
    }
  }
}
