package org.contend.cli.view.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.run.Timeline;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * The processors and modules of a timeline, each with the slots and ports that it uses there. A
 * system may allow far more of those than can be shown.
 */
final class Occupants {
  private final Multiprocessor system;
  private final Map<Integer, Integer> lastParts = new HashMap<>();
  private final Playback played;

  /**
   * A processor, with {@code parts} places for its requests: whole forks, and at least one.
   *
   * @param overlaps whether it can think while it has a request in flight
   */
  record Processor(int index, int fork, int parts, boolean overlaps) {
    boolean hasSeveralSlots() {
      return overlaps || fork > 1;
    }

    boolean thinks(Playback playback) {
      return playback.stall(index) == null && (overlaps || playback.inFlight(index) == 0);
    }

    /** Whether any part of the fork that this part belongs to is in flight. */
    boolean isForkOpen(Playback playback, int part) {
      int first = part - part % fork;
      return overlaps
          ? IntStream.range(first, first + fork).anyMatch(it -> playback.request(index, it) != null)
          : playback.inFlight(index) > 0;
    }
  }

  /** A module, with the most {@code ports} that were busy at once, and at least one. */
  record Bank(int index, int ports, boolean hasSeveralPorts) {}

  Occupants(Multiprocessor system, Timeline timeline) {
    this.system = system;
    timeline.spans().forEach(span -> lastParts.merge(span.processor(), span.part(), Math::max));
    played = new Playback(system, timeline);
    while (played.nextChange() < timeline.cycles()) {
      played.advanceTo(played.nextChange());
    }
  }

  Stream<Processor> processors() {
    return numbered(
        system.processorGroups(),
        ProcessorGroup::count,
        (index, group) -> {
          int fork = system.widestIssue(group);
          int slots = lastParts.getOrDefault(index, 0) / fork + 1;
          return new Processor(index, fork, slots * fork, group.outstanding() > 1);
        });
  }

  Stream<Bank> modules() {
    return numbered(
        system.memoryGroups(),
        MemoryGroup::count,
        (index, group) -> new Bank(index, Math.max(1, played.portsUsed(index)), group.ports() > 1));
  }

  boolean isNetwork() {
    return system.interconnect() instanceof Interconnect.Butterfly;
  }

  private static <G, U> Stream<U> numbered(
      List<G> groups, ToIntFunction<G> count, BiFunction<Integer, G, U> unit) {
    int[] starts = new int[groups.size() + 1];
    for (int i = 0; i < groups.size(); i++) {
      starts[i + 1] = starts[i] + count.applyAsInt(groups.get(i));
    }
    return IntStream.range(0, groups.size())
        .boxed()
        .flatMap(
            i ->
                IntStream.range(starts[i], starts[i + 1])
                    .mapToObj(at -> unit.apply(at, groups.get(i))));
  }
}
