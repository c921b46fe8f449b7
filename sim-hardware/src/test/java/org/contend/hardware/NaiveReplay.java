package org.contend.hardware;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.contend.core.access.Mapping;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ListedTrace.Line;

/** What one of the naive simulator's processors does with its trace, straight from the manual. */
final class NaiveReplay {
  private final Multiprocessor system;
  private final ProcessorGroup rules;
  private final TraceAccess access;
  private final ListedTrace trace;
  private final Deque<Step> steps = new ArrayDeque<>();
  private int position;
  private int passes;

  /**
   * What is issued together.
   *
   * @param think negative where the group's think time applies
   */
  record Step(List<Long> addresses, double think, double earliest) {}

  NaiveReplay(Multiprocessor system, ProcessorGroup rules, int member) {
    this.system = system;
    this.rules = rules;
    access = (TraceAccess) rules.access();
    trace = (ListedTrace) access.traceOf(member);
  }

  /** The next step, or null after the last. */
  Step next() {
    if (steps.isEmpty()
        && position == trace.lines().size()
        && access.end() == TraceAccess.End.LOOP) {
      position = 0;
      passes++;
    }
    if (steps.isEmpty() && position < trace.lines().size()) {
      List<Line> taken = new ArrayList<>();
      do {
        taken.add(trace.lines().get(position++));
      } while (position < trace.lines().size()
          && (taken.size() < rules.fork() || taken.get(taken.size() - 1).joinsNext()));
      double think = trace.isTimed() ? taken.stream().mapToLong(Line::think).sum() : -1;
      double earliest = trace.isStamped() ? timeOf(taken.get(taken.size() - 1)) : 0;
      List<Long> addresses = new ArrayList<>();
      taken.forEach(line -> addresses.addAll(words(line.address(), line.size())));
      add(addresses, think, earliest);
    }
    return steps.poll();
  }

  private void add(List<Long> all, double think, double earliest) {
    List<Long> addresses = all;
    if (rules.broadcast()) {
      long word = system.mapping() instanceof Mapping.Block ? 1 : run();
      addresses = List.copyOf(new TreeSet<>(all.stream().map(it -> it / word * word).toList()));
    }
    if (!(system.interconnect() instanceof Interconnect.Butterfly)) {
      steps.add(new Step(addresses, think, earliest));
      return;
    }
    for (int i = 0; i < addresses.size(); i++) {
      steps.add(new Step(List.of(addresses.get(i)), i == 0 ? think : 0, earliest));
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
