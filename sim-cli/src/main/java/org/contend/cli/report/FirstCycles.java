package org.contend.cli.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.cli.view.timeline.RequestSlot;
import org.contend.core.part.Limits;
import org.contend.core.run.Timeline;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;

/**
 * The start of one run, in lanes: a lane for each processor, or for each part of its fork.
 *
 * @param end where the time axis ends
 * @param lanes the names of the lanes that are drawn
 * @param laneCount how many lanes the system has
 * @param spans each a list of lane, whether served, start, end, module and, if it holds one, bus
 */
record FirstCycles(BigDecimal end, List<String> lanes, long laneCount, List<List<Object>> spans) {
  /** The simulator reports the spans of all lanes, not only those that are drawn. */
  private static final int MOST_SIMULATED_SPANS = 200_000;

  private static final int MOST_MODULES = 1 << 16;
  private static final int MOST_LANES = 16;
  private static final int MOST_SPANS = 800;
  private static final int LEAST_CYCLES = 24;

  /** How many rounds of thinking and being served the fastest processors get to show. */
  private static final int ROUNDS = 10;

  /** Nothing where the system is too large to be run just for a picture. */
  static Optional<FirstCycles> of(Multiprocessor system, long seed) {
    long laneCount = RequestSlot.count(system);
    double round = shortestRound(system);
    double end =
        system.isClocked() ? Math.max(LEAST_CYCLES, Math.ceil(ROUNDS * round)) : ROUNDS * round;
    int cycles = (int) Math.min(Math.ceil(end), Limits.FOLLOWED_CYCLES);
    if (laneCount * (cycles / round) > MOST_SIMULATED_SPANS || system.modules() > MOST_MODULES) {
      return Optional.empty();
    }
    Map<RequestSlot, String> lanes = RequestSlot.labels(system, MOST_LANES);
    List<RequestSlot> order = List.copyOf(lanes.keySet());
    List<Timeline.Span> spans =
        Simulator.onCallingThread().timeline(system, seed, cycles).spans().stream()
            .filter(span -> lanes.containsKey(RequestSlot.of(span)))
            .limit(MOST_SPANS + 1)
            .toList();
    double cut = Math.min(end, spans.size() > MOST_SPANS ? spans.get(MOST_SPANS).from() : cycles);
    List<List<Object>> stored =
        spans.stream()
            .filter(span -> span.from() < cut)
            .map(span -> stored(span, order, cut))
            .toList();
    return Optional.of(
        new FirstCycles(PackedFigure.rounded(cut), List.copyOf(lanes.values()), laneCount, stored));
  }

  /** The least mean time, over the processor groups, from one unhindered request to the next. */
  private static double shortestRound(Multiprocessor system) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int group = 0; group < system.processorGroups().size(); group++) {
      double round = 0;
      for (int memory = 0; memory < system.memoryGroups().size(); memory++) {
        double share = system.memoryGroups().get(memory).count() / (double) system.modules();
        round +=
            share * (system.think(group, memory).mean() + system.service(group, memory).mean());
      }
      shortest = Math.min(shortest, round);
    }
    return shortest;
  }

  private static List<Object> stored(Timeline.Span span, List<RequestSlot> lanes, double cut) {
    List<Object> stored = new ArrayList<>();
    Collections.addAll(
        stored,
        lanes.indexOf(RequestSlot.of(span)),
        span.activity() == Timeline.Activity.SERVED,
        PackedFigure.rounded(span.from()),
        PackedFigure.rounded(Math.min(span.to(), cut)),
        span.module());
    span.bus().ifPresent(stored::add);
    return stored;
  }
}
