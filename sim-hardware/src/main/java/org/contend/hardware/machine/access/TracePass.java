package org.contend.hardware.machine.access;

import org.contend.core.access.Trace;

/**
 * One pass through a trace.
 *
 * @param requests how many it makes
 * @param stamped whether they have times of issue, which tie them to those of the other processors
 */
record TracePass(long requests, boolean stamped) {
  /** Reads the whole trace. */
  static TracePass of(Trace trace) {
    long requests = 0;
    boolean stamped = false;
    try (Trace.Cursor cursor = trace.open()) {
      for (; cursor.next(); requests++) {
        stamped |= cursor.earliest() > 0;
      }
    }
    return new TracePass(requests, stamped);
  }
}
