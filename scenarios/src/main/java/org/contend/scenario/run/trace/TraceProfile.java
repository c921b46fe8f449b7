package org.contend.scenario.run.trace;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.contend.core.access.Trace;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.RequestStream;

/**
 * The requests that one pass through a trace makes.
 *
 * @param counts by module
 * @param lines how many lines, or forks, they come of
 * @param think the trace's own cycles of thinking
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changed.
record TraceProfile(long[] counts, long lines, double think) {
  private static final int STEPS_BETWEEN_INTERRUPTS = 1 << 16;

  static TraceProfile of(Trace trace, ProcessorGroup group, Multiprocessor system) {
    long[] counts = new long[system.modules()];
    long lines = 0;
    double think = 0;
    RequestStream step = new RequestStream(system, group);
    try (Trace.Cursor cursor = trace.open()) {
      while (step.next(cursor)) {
        for (int i = 0; i < step.requests(); i++) {
          counts[system.mapping().module(step.address(i), counts.length)]++;
        }
        think += step.think();
        if (++lines % STEPS_BETWEEN_INTERRUPTS == 0 && Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      }
    }
    return new TraceProfile(counts, lines, think);
  }

  double requests() {
    return (double) Arrays.stream(counts).sum();
  }
}
