package org.contend.hardware.statistics.measure;

import org.contend.hardware.machine.access.TraceEnds;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Floorplan;

/** Books the ends of the traces that stop, for a window that opened with its only copy. */
final class CompletionTimes {
  private CompletionTimes() {}

  static void book(Engine engine, Tally tally) {
    Floorplan plan = engine.machine().layout().plan();
    double now = engine.time();
    double slowest = 0;
    for (int group = 0; group < plan.processorGroups(); group++) {
      double last = 0;
      double lastUnhindered = 0;
      for (int id = plan.firstProcessorOf(group); id < plan.firstProcessorOf(group + 1); id++) {
        TraceEnds.Course course = engine.machine().traffic().ends().of(id);
        double end = course == null ? now : Math.min(now, course.end());
        last = Math.max(last, end);
        if (course != null && course.end() <= now) {
          double unhindered = engine.isOver() ? course.unhinderedEnd() : 0;
          lastUnhindered = Math.max(lastUnhindered, unhindered);
          bookEnd(tally.processors, id, now - end, unhindered);
          tally.creditProcessor(id, RawSum.STOPPED_TIME, now - end);
          tally.creditProcessor(id, RawSum.OPEN_TIME, end - Math.min(now, course.stopped()));
          // Fairness compares throughputs, as if each had gone on to the end of the window.
          tally.grantsByProcessor[id] += (float) ((double) course.grants() * (now - end) / end);
        }
      }
      bookEnd(tally.processorGroups, group, now - last, lastUnhindered);
      slowest = Math.max(slowest, lastUnhindered);
    }
    if (engine.isOver()) {
      tally.completed++;
      tally.unhinderedTime += slowest;
    }
  }

  private static void bookEnd(SumTable table, int row, double afterEnd, double unhindered) {
    table.add(row, RawSum.AFTER_END, afterEnd);
    table.add(row, RawSum.UNHINDERED_END, unhindered);
  }
}
