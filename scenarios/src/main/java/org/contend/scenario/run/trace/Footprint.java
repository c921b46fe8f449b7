package org.contend.scenario.run.trace;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.RecordedTime;

/**
 * What the addresses of one processor group amount to.
 *
 * @param shares the share of requests that each module gets
 * @param fork how many requests are issued together, on average
 * @param meanThink the measured think time before so many; absent where the group's own applies
 */
record Footprint(List<Double> shares, int fork, OptionalDouble meanThink) {
  private static final int STRIDE_SAMPLES = 1 << 16;
  private static final int STRIDE_SAMPLES_PER_MODULE = 32;
  private static final int SAMPLED_PARTS = 1024;

  /** A stretch of each processor's walk stands for the whole. */
  static Footprint ofStride(StrideAccess stride, ProcessorGroup group, Multiprocessor system) {
    double[] shares = new double[system.modules()];
    Mapping mapping = system.mapping();
    if (stride.steps().isEmpty() && stride.bytes() > 0 && stride.bytes() <= mapping.runBytes()) {
      Arrays.fill(shares, 1);
    } else {
      count(stride, group.count(), mapping, shares);
    }
    int fork = group.broadcast() ? words(stride, group.fork(), mapping) : group.fork();
    return new Footprint(normalized(shares), fork, OptionalDouble.empty());
  }

  /** Under broadcast, a fork has as many parts as it has words, rounded up. */
  private static int words(StrideAccess stride, int fork, Mapping mapping) {
    long period = stride.steps().orElse(Long.MAX_VALUE);
    int forks = Math.max(1, SAMPLED_PARTS / fork);
    long words = 0;
    for (long first = 0; first < (long) forks * fork; first += fork) {
      words +=
          LongStream.range(first, first + fork)
              .map(step -> stride.start() + step % period * stride.bytes())
              .map(address -> Long.divideUnsigned(address, mapping.wordBytes()))
              .distinct()
              .count();
    }
    return (int) ((words + forks - 1) / forks);
  }

  private static void count(StrideAccess stride, int processors, Mapping mapping, double[] shares) {
    int modules = shares.length;
    long steps = Math.max(STRIDE_SAMPLES, STRIDE_SAMPLES_PER_MODULE * modules) / processors + 1L;
    long period = stride.steps().orElse(Long.MAX_VALUE);
    // Short steps through a long array are sampled, down to one in each run of a module's bytes.
    long skip =
        Math.min(
            (period - 1) / steps + 1,
            Math.max(1, mapping.runBytes() / Math.max(1, stride.bytes())));
    period = (period - 1) / skip + 1;
    steps = period <= steps ? period : steps - (steps > modules ? steps % modules : 0);
    for (long processor = 0; processor < processors; processor++) {
      // Stretches that all began at step 0 could miss modules that the walk reaches later.
      long first = (processor * 0x9E3779B97F4A7C15L) >>> 44;
      long start = stride.start() + processor * stride.spacing();
      for (long step = first; step < first + steps; step++) {
        shares[mapping.module(start + step % period * skip * stride.bytes(), modules)]++;
      }
    }
  }

  /** Pools the group's traces, each by the requests that its processors bring. */
  static Footprint ofTraces(
      Multiprocessor system, int index, Function<Trace, TraceProfile> profiles) {
    ProcessorGroup group = system.processorGroups().get(index);
    TraceAccess access = (TraceAccess) group.access();
    Map<Trace, Integer> readers = new LinkedHashMap<>();
    for (int i = 0; i < group.count(); i++) {
      readers.merge(access.traceOf(i), 1, Integer::sum);
    }
    RecordedTime time = RecordedTime.of(access, system.processorGroups(), system.isClocked());
    double recording = RecordedTime.length(system.processorGroups(), system.isClocked());
    double[] shares = new double[system.modules()];
    double thinking = 0;
    double requests = 0;
    double lines = 0;
    for (Trace trace : readers.keySet()) {
      TraceProfile profile = profiles.apply(trace);
      double busy = busyTime(system, index, profile);
      double own = profile.think();
      if (trace.isStamped()) {
        own =
            Math.max(
                own, (group.stops() ? time.at(trace.outline().lastStamp()) + 1 : recording) - busy);
      } else if (!trace.isTimed()) {
        own = perLine(system, profile, memory -> system.think(index, memory));
      }
      // In a loop, a short trace is played more often than a long one.
      double plays = readers.getOrDefault(trace, 0) / (group.stops() ? 1 : own + busy);
      Arrays.setAll(shares, module -> shares[module] + plays * (double) profile.counts()[module]);
      thinking += plays * own;
      requests += plays * profile.requests();
      lines += plays * (double) profile.lines();
    }
    int fork = (int) Math.round(requests / lines);
    boolean measured =
        fork > 1 || requests != lines || readers.keySet().stream().anyMatch(Trace::isTimed);
    return new Footprint(
        normalized(shares),
        fork,
        measured ? OptionalDouble.of(thinking * fork / requests) : OptionalDouble.empty());
  }

  /** The time that the requests keep their processor from thinking, where nothing conflicts. */
  private static double busyTime(Multiprocessor system, int group, TraceProfile profile) {
    double inFlight =
        perLine(system, profile, memory -> system.service(group, memory))
            + perLine(system, profile, memory -> system.latency(group, memory))
            + (double) (profile.lines() * system.transit());
    return Math.max(
        system.isClocked() ? (double) profile.lines() : 0,
        inFlight / system.processorGroups().get(group).outstanding());
  }

  /** The sum over all lines of a time that depends on the memory group. */
  private static double perLine(
      Multiprocessor system, TraceProfile profile, IntFunction<Distribution> time) {
    double total = 0;
    int first = 0;
    for (int memory = 0; memory < system.memoryGroups().size(); memory++) {
      int end = first + system.memoryGroups().get(memory).count();
      total +=
          time.apply(memory).mean() * (double) Arrays.stream(profile.counts(), first, end).sum();
      first = end;
    }
    return total * (double) profile.lines() / profile.requests();
  }

  private static List<Double> normalized(double[] weights) {
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    return Arrays.stream(weights).map(weight -> weight / total).boxed().toList();
  }
}
