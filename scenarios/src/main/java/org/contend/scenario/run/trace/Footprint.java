package org.contend.scenario.run.trace;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntFunction;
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
 * @param subject what to call them in a message
 * @param shares the share of requests that each module gets
 * @param meanThink the measured think time; absent where the group's own applies
 * @param step a distance in bytes that divides nearly all steps between addresses; 0 if they stay
 * @param span the distance from the lowest address to the highest
 * @param requests how many requests the traces hold
 */
record Footprint(
    String subject,
    List<Double> shares,
    OptionalDouble meanThink,
    long step,
    double span,
    double requests) {

  /** A few stray accesses do not make a module used, nor a trace unaligned. */
  static final double NEARLY_ALL = 0.99;

  private static final int STRIDE_SAMPLES = 1 << 16;
  private static final int STRIDE_SAMPLES_PER_MODULE = 32;

  /** A stretch of each processor's walk stands for the whole. */
  static Footprint ofStride(StrideAccess stride, int processors, AddressPlacement placement) {
    double[] shares = new double[placement.modules()];
    OptionalLong period = stride.steps();
    if (period.isEmpty() && stride.bytes() > 0 && stride.bytes() <= placement.unit()) {
      Arrays.fill(shares, 1);
    } else {
      count(stride, processors, placement, shares);
    }
    double steps = period.isEmpty() ? Double.POSITIVE_INFINITY : (double) period.getAsLong();
    double span =
        period.isEmpty()
            ? steps
            : (processors - 1.0) * (double) stride.spacing()
                + (steps - 1) * (double) stride.bytes();
    return new Footprint(
        "the stride",
        normalized(shares),
        OptionalDouble.empty(),
        stride.bytes(),
        span,
        processors * steps);
  }

  private static void count(
      StrideAccess stride, int processors, AddressPlacement placement, double[] shares) {
    int modules = shares.length;
    long steps = Math.max(STRIDE_SAMPLES, STRIDE_SAMPLES_PER_MODULE * modules) / processors + 1L;
    long period = stride.steps().orElse(Long.MAX_VALUE);
    // Short steps through a long array are sampled, down to one in each run of a module's bytes.
    long skip =
        Math.min(
            (period - 1) / steps + 1, Math.max(1, placement.unit() / Math.max(1, stride.bytes())));
    period = (period - 1) / skip + 1;
    steps = period <= steps ? period : steps - (steps > modules ? steps % modules : 0);
    for (long processor = 0; processor < processors; processor++) {
      // Stretches that all began at step 0 could miss modules that the walk reaches later.
      long first = (processor * 0x9E3779B97F4A7C15L) >>> 44;
      long start = stride.start() + processor * stride.spacing();
      for (long step = first; step < first + steps; step++) {
        shares[placement.module(start + step % period * skip * stride.bytes())]++;
      }
    }
  }

  /** Pools the group's traces, each by the requests that its processors bring. */
  static Footprint ofTraces(Multiprocessor system, int groupIndex, TraceProfiles profiles) {
    ProcessorGroup group = system.processorGroups().get(groupIndex);
    TraceAccess access = (TraceAccess) group.access();
    AddressPlacement placement = AddressPlacement.of(system);
    Map<Trace, Integer> readers = new LinkedHashMap<>();
    for (int i = 0; i < group.count(); i++) {
      readers.merge(access.traceOf(i), 1, Integer::sum);
    }
    double[] shares = new double[placement.modules()];
    double thinking = 0;
    double requests = 0;
    for (Trace trace : readers.keySet()) {
      long[] counts = profiles.counts(trace, placement);
      TraceProfile profile = profiles.of(trace);
      double busy = busyTime(system, groupIndex, counts);
      double own =
          trace.isTimed()
              ? profile.thinking(
                  RecordedTime.of(access, system.processorGroups(), system.isClocked()),
                  busy / (double) profile.requests())
              : total(system, counts, memory -> system.think(groupIndex, memory));
      // In a loop, a short trace is played more often than a long one.
      double plays =
          readers.getOrDefault(trace, 0) / (access.end() == TraceAccess.End.LOOP ? own + busy : 1);
      Arrays.setAll(shares, module -> shares[module] + plays * (double) counts[module]);
      thinking += plays * own;
      requests += plays * (double) profile.requests();
    }
    List<TraceProfile> all = readers.keySet().stream().map(profiles::of).toList();
    return new Footprint(
        readers.size() == 1 ? access.traceOf(0).name() : "the traces of " + group.name(),
        normalized(shares),
        readers.keySet().stream().anyMatch(Trace::isTimed)
            ? OptionalDouble.of(thinking / requests)
            : OptionalDouble.empty(),
        all.stream().mapToLong(each -> each.alignment(NEARLY_ALL)).min().orElseThrow(),
        all.stream().mapToDouble(TraceProfile::span).max().orElseThrow(),
        (double) all.stream().mapToLong(TraceProfile::requests).sum());
  }

  /** The time that the requests keep their processor from thinking, where nothing conflicts. */
  private static double busyTime(Multiprocessor system, int group, long[] counts) {
    double requests = (double) Arrays.stream(counts).sum();
    double inFlight =
        total(system, counts, memory -> system.service(group, memory))
            + total(system, counts, memory -> system.latency(group, memory))
            + requests * (double) system.transit();
    return Math.max(
        system.isClocked() ? requests : 0,
        inFlight / system.processorGroups().get(group).outstanding());
  }

  /** The sum over all requests of a time that depends on the memory group. */
  private static double total(
      Multiprocessor system, long[] counts, IntFunction<Distribution> time) {
    double total = 0;
    int first = 0;
    for (int memory = 0; memory < system.memoryGroups().size(); memory++) {
      int end = first + system.memoryGroups().get(memory).count();
      total += time.apply(memory).mean() * (double) Arrays.stream(counts, first, end).sum();
      first = end;
    }
    return total;
  }

  private static List<Double> normalized(double[] weights) {
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    return Arrays.stream(weights).map(weight -> weight / total).boxed().toList();
  }
}
