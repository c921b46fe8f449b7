package org.contend.cli.view.timeline;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Where a processor keeps one request in flight: it has {@code outstanding} × fork such slots. */
public record RequestSlot(int processor, int part) {
  public static RequestSlot of(Span span) {
    return new RequestSlot(span.processor(), span.part());
  }

  /**
   * Each processor's first slot and those that these spans use, in order, with labels such as
   * {@code P3}, or {@code P3.1} where a processor has several.
   */
  public static Map<RequestSlot, String> labels(Multiprocessor system, List<Span> spans) {
    BitSet several = new BitSet();
    int first = 0;
    for (ProcessorGroup group : system.processorGroups()) {
      several.set(
          first, first + group.count(), system.widestIssue(group) > 1 || group.outstanding() > 1);
      first += group.count();
    }
    Map<RequestSlot, String> labels =
        new TreeMap<>(
            Comparator.comparingInt(RequestSlot::processor).thenComparingInt(RequestSlot::part));
    Stream.concat(
            IntStream.range(0, first).mapToObj(it -> new RequestSlot(it, 0)),
            spans.stream().map(RequestSlot::of))
        .forEach(
            slot ->
                labels.put(
                    slot,
                    "P" + slot.processor + (several.get(slot.processor) ? "." + slot.part : "")));
    return labels;
  }
}
