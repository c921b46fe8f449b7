package org.contend.cli.view.timeline;

import java.util.LinkedHashMap;
import java.util.Map;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Where a processor keeps one open request: it has a slot for each part of its fork. */
public record RequestSlot(int processor, int part) {
  public static RequestSlot of(Span span) {
    return new RequestSlot(span.processor(), span.part());
  }

  public static long count(Multiprocessor system) {
    return system.processorGroups().stream()
        .mapToLong(group -> (long) group.count() * group.fork())
        .sum();
  }

  /**
   * The first slots of a system, each with a label such as {@code P3}, or {@code P3.1} in a fork.
   */
  public static Map<RequestSlot, String> labels(Multiprocessor system, int most) {
    Map<RequestSlot, String> labels = new LinkedHashMap<>();
    int first = 0;
    for (ProcessorGroup group : system.processorGroups()) {
      for (int i = 0; i < group.count() * group.fork() && labels.size() < most; i++) {
        RequestSlot slot = new RequestSlot(first + i / group.fork(), i % group.fork());
        labels.put(slot, "P" + slot.processor() + (group.fork() > 1 ? "." + slot.part() : ""));
      }
      first += group.count();
    }
    return labels;
  }
}
