package org.contend.cli.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.contend.cli.view.timeline.RequestSlot;
import org.contend.core.part.Limits;
import org.contend.core.run.Timeline;
import org.contend.core.system.ButterflyWiring;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * The start of one run, in lanes: a lane for each request that a processor has open at once.
 *
 * @param end where the time axis ends
 * @param lanes the names of the lanes that are drawn
 * @param laneCount how many lanes there are to draw
 * @param spans each a list of lane, activity, start, end, module, bus and stage; the last two may
 *     be null
 */
record FirstCycles(
    BigDecimal end, List<String> lanes, int laneCount, List<List<@Nullable Object>> spans) {
  /** The simulator reports the spans of all lanes, not only those that are drawn. */
  private static final int MOST_SIMULATED_SPANS = 200_000;

  private static final int MOST_MODULES = 1 << 16;
  private static final int MOST_LANES = 16;
  private static final int MOST_SPANS = 800;
  private static final int LEAST_CYCLES = 24;

  /** How many rounds of thinking and being served the fastest processors get to show. */
  private static final int ROUNDS = 10;

  /** Fewer where a round includes the way there and back, in which others are in flight. */
  private static final int ROUND_TRIPS = 3;

  /** Nothing where the system is too large to be run just for a picture. */
  static Optional<FirstCycles> of(Multiprocessor system, long seed) {
    double round =
        shortest(
            system,
            (cpu, memory) -> system.think(cpu, memory).mean() + system.service(cpu, memory).mean());
    long transit = system.transit();
    double trip =
        round + transit + shortest(system, (cpu, memory) -> system.latency(cpu, memory).mean());
    double length = Math.max(ROUNDS * round, ROUND_TRIPS * trip);
    double end = system.isClocked() ? Math.max(LEAST_CYCLES, Math.ceil(length)) : length;
    int cycles = (int) Math.min(Math.ceil(end), Limits.FOLLOWED_CYCLES);
    int stages = ButterflyWiring.of(system).map(wiring -> wiring.stages().size()).orElse(1);
    // A request may have a span at each stage, but a slot has at most one a cycle.
    double spansOfASlot = cycles / (stages == 1 ? round : Math.max(1, round / stages));
    // However many requests a processor may have in flight, it issues about once a cycle.
    double slots =
        system.processorGroups().stream()
            .mapToDouble(
                it ->
                    (double) it.count()
                        * system.widestIssue(it)
                        * Math.min(it.outstanding(), cycles))
            .sum();
    if (slots * spansOfASlot > MOST_SIMULATED_SPANS || system.modules() > MOST_MODULES) {
      return Optional.empty();
    }
    List<Timeline.Span> all = Simulator.onCallingThread().timeline(system, seed, cycles).spans();
    Map<RequestSlot, String> labels = RequestSlot.labels(system, all);
    List<RequestSlot> lanes = labels.keySet().stream().limit(MOST_LANES).toList();
    List<Timeline.Span> spans =
        all.stream()
            .filter(span -> lanes.contains(RequestSlot.of(span)))
            .limit(MOST_SPANS + 1)
            .toList();
    double cut = Math.min(end, spans.size() > MOST_SPANS ? spans.get(MOST_SPANS).from() : cycles);
    return Optional.of(
        new FirstCycles(
            PackedFigure.rounded(cut),
            List.copyOf(labels.values()).subList(0, lanes.size()),
            labels.size(),
            spans.stream()
                .filter(span -> span.from() < cut)
                .map(span -> stored(span, lanes, cut))
                .toList()));
  }

  /** The least, over the processor groups, of a time's mean over the modules. */
  private static double shortest(Multiprocessor system, ToDoubleBiFunction<Integer, Integer> time) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int group = 0; group < system.processorGroups().size(); group++) {
      double mean = 0;
      for (int memory = 0; memory < system.memoryGroups().size(); memory++) {
        double share = system.memoryGroups().get(memory).count() / (double) system.modules();
        mean += share * time.applyAsDouble(group, memory);
      }
      shortest = Math.min(shortest, mean);
    }
    return shortest;
  }

  private static List<@Nullable Object> stored(
      Timeline.Span span, List<RequestSlot> lanes, double cut) {
    return Arrays.asList(
        lanes.indexOf(RequestSlot.of(span)),
        span.activity().name().toLowerCase(Locale.ROOT),
        PackedFigure.rounded(span.from()),
        PackedFigure.rounded(Math.min(span.to(), cut)),
        span.module(),
        span.bus().isPresent() ? span.bus().getAsInt() : null,
        span.stage().isPresent() ? span.stage().getAsInt() : null);
  }
}
