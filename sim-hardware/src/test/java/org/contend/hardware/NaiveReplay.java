package org.contend.hardware;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.contend.core.access.Mapping;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Cache;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ListedTrace.Line;

/**
 * What one of the naive simulator's processors does with its trace or its cache, straight from the
 * manual.
 */
final class NaiveReplay {
  private final Multiprocessor system;
  private final ProcessorGroup rules;
  private final TraceAccess access;
  private final ListedTrace trace;
  private final Deque<Step> steps = new ArrayDeque<>();
  private int position;
  private int passes;

  /** Each set's lines from the least recently used on, and whether each is dirty. */
  private final Map<Long, LinkedHashMap<Long, Boolean>> sets = new HashMap<>();

  /**
   * What is issued together; nothing, if it all hits.
   *
   * @param think negative where the group's think time applies
   * @param first the first address accessed
   */
  record Step(
      List<Long> addresses, double think, double earliest, long first, int accesses, int misses) {}

  NaiveReplay(Multiprocessor system, ProcessorGroup rules, int member) {
    this.system = system;
    this.rules = rules;
    access = rules.access() instanceof TraceAccess traces ? traces : null;
    trace = access == null ? null : (ListedTrace) access.traceOf(member);
  }

  /** The next step, or null after the last. Without a trace, it takes the stride's addresses. */
  Step next(LongSupplier stride) {
    if (steps.isEmpty() && trace == null) {
      plan(
          Stream.generate(() -> new Line(stride.getAsLong(), 0, 0)).limit(rules.fork()).toList(),
          -1,
          0);
    } else if (steps.isEmpty()) {
      readLine();
    }
    return steps.poll();
  }

  private void readLine() {
    if (position == trace.lines().size() && access.end() == TraceAccess.End.LOOP) {
      position = 0;
      passes++;
    }
    List<Line> taken = new ArrayList<>();
    while (position < trace.lines().size()
        && (taken.size() < rules.fork() || taken.get(taken.size() - 1).joinsNext())) {
      taken.add(trace.lines().get(position++));
    }
    if (!taken.isEmpty()) {
      double think = trace.isTimed() ? taken.stream().mapToLong(Line::think).sum() : -1;
      plan(taken, think, trace.isStamped() ? timeOf(taken.get(taken.size() - 1)) : 0);
    }
  }

  private void plan(List<Line> taken, double think, double earliest) {
    List<Long> asked = new ArrayList<>();
    List<Long> written = new ArrayList<>();
    int misses = 0;
    for (Line line : taken) {
      if (rules.cache().isEmpty()) {
        asked.addAll(words(line.address(), line.size()));
      } else if (misses(line, rules.cache().get(), asked, written)) {
        misses++;
      }
    }
    add(new Step(asked, think, earliest, taken.get(0).address(), taken.size(), misses));
    if (!written.isEmpty()) {
      add(new Step(written, 0, earliest, 0, 0, 0));
    }
  }

  private boolean misses(Line access, Cache cache, List<Long> asked, List<Long> written) {
    boolean missed = false;
    long last = (access.address() + access.size() - 1) / cache.line();
    for (long line = access.address() / cache.line(); line <= last; line++) {
      long number = line % (cache.size() / cache.line() / cache.ways());
      Map<Long, Boolean> set = sets.computeIfAbsent(number, any -> new LinkedHashMap<>());
      Boolean dirty = set.remove(line);
      if (dirty == null) {
        missed = true;
        asked.addAll(words(line * cache.line(), cache.line()));
      }
      if (set.size() == cache.ways()) {
        long victim = set.keySet().iterator().next();
        if (set.remove(victim)) {
          written.addAll(words(victim * cache.line(), cache.line()));
        }
      }
      set.put(line, access.writes() || Boolean.TRUE.equals(dirty));
    }
    return missed;
  }

  private void add(Step step) {
    List<Long> all = step.addresses();
    if (rules.broadcast()) {
      long word = system.mapping() instanceof Mapping.Block ? 1 : run();
      all = List.copyOf(new TreeSet<>(all.stream().map(it -> it / word * word).toList()));
    }
    int together =
        system.interconnect() instanceof Interconnect.Butterfly
            ? Math.min(1, all.size())
            : all.size();
    steps.add(
        new Step(
            all.subList(0, together),
            step.think(),
            step.earliest(),
            step.first(),
            step.accesses(),
            step.misses()));
    for (long address : all.subList(together, all.size())) {
      steps.add(new Step(List.of(address), 0, step.earliest(), 0, 0, 0));
    }
  }

  /** The first byte of the access, and each later one with which a module's bytes begin. */
  private List<Long> words(long address, int size) {
    return LongStream.range(address, address + size)
        .filter(each -> each == address || each % run() == 0)
        .boxed()
        .toList();
  }

  private long run() {
    if (system.mapping() instanceof Mapping.Interleave interleave) {
      return interleave.bytes();
    }
    return system.mapping() instanceof Mapping.Xor xor
        ? xor.bytes()
        : ((Mapping.Block) system.mapping()).size();
  }

  private double timeOf(Line line) {
    List<Double> all = new ArrayList<>();
    for (ProcessorGroup group : system.processorGroups()) {
      if (group.access() instanceof TraceAccess other && other.isStamped()) {
        other.traces().stream()
            .flatMap(each -> ((ListedTrace) each).lines().stream())
            .forEach(each -> all.add(each.earliest() / other.ticksPerCycle().orElse(1)));
      }
    }
    all.sort(null);
    double length = onTheClock(all.get(all.size() - 1) - all.get(0)) + 1;
    return passes * length
        + onTheClock(line.earliest() / access.ticksPerCycle().orElse(1) - all.get(0));
  }

  private double onTheClock(double time) {
    return system.isClocked() ? Math.floor(time) : time;
  }
}
