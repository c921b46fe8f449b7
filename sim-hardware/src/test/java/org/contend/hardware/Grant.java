package org.contend.hardware;

import java.util.List;
import org.contend.core.run.Timeline;
import org.contend.core.system.Multiprocessor;

/** The start of a service, as a timing test states it. */
record Grant(double cycle, int processor) {
  static Grant at(double cycle, int processor) {
    return new Grant(cycle, processor);
  }

  static List<Grant> grants(Multiprocessor system, int cycles) {
    return services(system, 1, cycles).stream()
        .map(span -> at(span.from(), span.processor()))
        .toList();
  }

  static List<Timeline.Span> services(Multiprocessor system, long seed, int cycles) {
    return spans(system, seed, cycles, Timeline.Activity.SERVED);
  }

  static List<Timeline.Span> spans(
      Multiprocessor system, long seed, int cycles, Timeline.Activity activity) {
    return Systems.SIMULATOR.timeline(system, seed, cycles).spans().stream()
        .filter(span -> span.activity() == activity)
        .toList();
  }
}
