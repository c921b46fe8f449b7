package org.contend.cli.view.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Tone;
import org.contend.core.run.Timeline.Activity;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Multiprocessor;
import org.jspecify.annotations.Nullable;

/**
 * One row of the chart: a processor, one part of its fork, a module or a bus.
 *
 * @param label such as {@code P0}
 * @param look what the row shows at the playback's moment
 */
record Lane(String label, BiFunction<Playback, Double, Cell> look) {
  private static final Cell IDLE = new Cell("·", Tone.FAINT);
  private static final Cell JOINING = new Cell("j", Tone.FAINT);
  private static final Cell CONTINUING = new Cell("==", Tone.GOOD);

  /** The rows of a system, with no more than {@code most} of each kind. */
  static List<Lane> of(Multiprocessor system, int most) {
    List<Lane> lanes = new ArrayList<>();
    RequestSlot.labels(system, most)
        .forEach((slot, label) -> lanes.add(request(label, slot.processor(), slot.part())));
    IntStream.range(0, Math.min(most, system.modules())).mapToObj(Lane::module).forEach(lanes::add);
    IntStream.range(0, Math.min(most, system.buses().orElse(0)))
        .mapToObj(Lane::bus)
        .forEach(lanes::add);
    return lanes;
  }

  private static Lane request(String label, int processor, int part) {
    return new Lane(
        label,
        (playback, time) -> {
          Span span = playback.request(processor, part);
          if (span == null) {
            return playback.isThinking(processor) ? IDLE : JOINING;
          }
          return span.activity() == Activity.WAITING
              ? new Cell("w" + span.module(), Tone.WARNING)
              : service(span, time, "M" + span.module());
        });
  }

  private static Lane module(int module) {
    return new Lane("M" + module, (playback, time) -> holder(playback.servedBy(module), time));
  }

  private static Lane bus(int bus) {
    return new Lane("B" + bus, (playback, time) -> holder(playback.carriedBy(bus), time));
  }

  private static Cell holder(@Nullable Span span, double time) {
    return span == null ? IDLE : service(span, time, "P" + span.processor());
  }

  private static Cell service(Span span, double time, String partner) {
    return span.from() == time ? new Cell(partner, Tone.GOOD) : CONTINUING;
  }
}
