package org.contend.cli.view.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Activity;
import org.contend.core.run.Timeline.Span;
import org.jspecify.annotations.Nullable;

/** Moves forward through a timeline, and knows at each moment who holds what. */
final class Playback {
  private final List<Span> spans;
  private final PriorityQueue<Span> active = new PriorityQueue<>(Comparator.comparing(Span::to));
  private final Map<RequestSlot, Span> byRequest = new HashMap<>();
  private final Map<Integer, Span> byModule = new HashMap<>();
  private final Map<Integer, Span> byBus = new HashMap<>();
  private final Map<Integer, Integer> openByProcessor = new HashMap<>();
  private final Map<Integer, Integer> waitingByModule = new HashMap<>();
  private int next;

  Playback(Timeline timeline) {
    spans = timeline.spans().stream().filter(span -> span.to() > span.from()).toList();
  }

  /** When something next changes; infinity once nothing will. */
  double nextChange() {
    double start = next < spans.size() ? spans.get(next).from() : Double.POSITIVE_INFINITY;
    Span ending = active.peek();
    return ending == null ? start : Math.min(start, ending.to());
  }

  /** Moves to a time no later than the next change, and returns the spans that end or start. */
  List<Span> advanceTo(double time) {
    List<Span> changed = new ArrayList<>();
    while (!active.isEmpty() && active.element().to() <= time) {
      changed.add(end(active.remove()));
    }
    while (next < spans.size() && spans.get(next).from() <= time) {
      changed.add(start(spans.get(next++)));
    }
    return changed;
  }

  boolean isThinking(int processor) {
    return openByProcessor.getOrDefault(processor, 0) == 0;
  }

  @Nullable Span request(int processor, int part) {
    return byRequest.get(new RequestSlot(processor, part));
  }

  @Nullable Span servedBy(int module) {
    return byModule.get(module);
  }

  @Nullable Span carriedBy(int bus) {
    return byBus.get(bus);
  }

  int waitingAt(int module) {
    return waitingByModule.getOrDefault(module, 0);
  }

  private Span start(Span span) {
    active.add(span);
    byRequest.put(RequestSlot.of(span), span);
    openByProcessor.merge(span.processor(), 1, Integer::sum);
    if (span.activity() == Activity.WAITING) {
      waitingByModule.merge(span.module(), 1, Integer::sum);
    } else {
      byModule.put(span.module(), span);
      span.bus().ifPresent(bus -> byBus.put(bus, span));
    }
    return span;
  }

  private Span end(Span span) {
    byRequest.remove(RequestSlot.of(span));
    openByProcessor.merge(span.processor(), -1, Integer::sum);
    if (span.activity() == Activity.WAITING) {
      waitingByModule.merge(span.module(), -1, Integer::sum);
    } else {
      byModule.remove(span.module());
      span.bus().ifPresent(byBus::remove);
    }
    return span;
  }
}
