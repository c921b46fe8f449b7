package org.contend.hardware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;

/**
 * Small systems in which nothing is drawn: constant times, strides and traces, and mostly arbiters
 * that have no ties. Two simulators must do exactly the same with them.
 */
final class ClockworkSystems {
  private final Random random;
  private final TraceAccess.End end;
  private final boolean clocked;

  private ClockworkSystems(long seed, TraceAccess.End end) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.end = end;
    clocked = random.nextInt(5) > 0;
  }

  /** Strides and looping traces. */
  static Multiprocessor endless(long seed) {
    return PipelinedSystems.steady(new ClockworkSystems(seed, TraceAccess.End.LOOP).system(), seed);
  }

  /** Traces that stop. */
  static Multiprocessor finite(long seed) {
    return PipelinedSystems.steady(new ClockworkSystems(seed, TraceAccess.End.STOP).system(), seed);
  }

  private Multiprocessor system() {

    List<MemoryGroup> memories =
        list(
            oneOf(1, 1, 2),
            () ->
                new MemoryGroup("", oneOf(1, 2, 3, 4), new Constant(oneOf(1, 1, 2, 5)), arbiter()));
    List<ProcessorGroup> processors =
        list(
            oneOf(1, 2, 3),
            () ->
                ProcessorGroup.of(oneOf(1, 1, 2, 3))
                    .withThink(new Constant(oneOf(0, 0, 1, 2, 6)))
                    .withAccess(access()));
    return new Multiprocessor(
        clocked ? Timing.CLOCKED : Timing.ASYNCHRONOUS,
        processors,
        memories,
        oneOf(new Interconnect.Crossbar(), new Interconnect.Buses(oneOf(1, 2, 4), arbiter())),
        clocked && random.nextInt(5) == 0
            ? Plugins.resubmission(request -> request.backOff(request.refusals() % 3))
            : StandardResubmission.SAME_MODULE,
        oneOf(
            new Mapping.Interleave(4),
            new Mapping.Interleave(16),
            new Mapping.Xor(8),
            new Mapping.Block(32)));
  }

  private Arbiter arbiter() {
    return oneOf(
        StandardArbiter.ROUND_ROBIN,
        StandardArbiter.ROUND_ROBIN,
        StandardArbiter.FIXED_PRIORITY,
        clocked ? Plugins.arbiter(ClockworkSystems::newestOfAnother) : StandardArbiter.FIFO,
        oneOf(StandardArbiter.values()));
  }

  /** Uses all that a plug-in is shown, and leaves no tie but that within a fork. */
  private static int newestOfAnother(Contenders contenders) {
    return IntStream.range(0, contenders.size())
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(
                    i -> contenders.requester(i) != contenders.lastWinner())
                .thenComparingDouble(contenders::issueTime)
                .thenComparingDouble(contenders::lastGrantTime)
                .thenComparingInt(contenders::requester))
        .orElseThrow();
  }

  private AccessPattern access() {
    if (end == TraceAccess.End.LOOP && random.nextBoolean()) {
      return new StrideAccess(
          oneOf(0, 2, 4, 4, 8, 12, 20), oneOf(0, 4, 100), oneOf(0, 4, 24, 1000));
    }
    Trace.Pace pace = oneOf(Trace.Pace.NONE, Trace.Pace.THINK, Trace.Pace.CYCLES);
    int ticks = pace == Trace.Pace.CYCLES ? oneOf(1, 1, 4) : 0;
    return new TraceAccess(
        list(oneOf(1, 2, 3), () -> trace(pace, ticks)),
        end,
        ticks > 1 ? OptionalDouble.of(ticks) : OptionalDouble.empty());
  }

  /** Some have accesses that cross words, lines of several lanes, or several stamps in a cycle. */
  private Trace trace(Trace.Pace pace, int ticks) {
    boolean sized = random.nextInt(3) == 0;
    boolean lanes = random.nextInt(5) == 0;
    long stamp = (long) ticks * oneOf(100, 103);
    boolean joined = false;
    List<ListedTrace.Line> lines = new ArrayList<>();
    for (int line = 0, length = oneOf(1, 5, 30); line < length; line++) {
      long think = pace == Trace.Pace.THINK && !joined ? oneOf(0, 0, 0, 1, 4) : 0;
      stamp += ticks == 0 || joined ? 0 : oneOf(0, 1, 5 * ticks, 9 * ticks);
      joined = lanes && line < length - 1 && random.nextBoolean();
      long address = sized ? random.nextInt(256) : 4L * random.nextInt(64);
      int size = sized ? oneOf(1, 4, 4, 8, 40) : 1;
      lines.add(new ListedTrace.Line(address, think, stamp, size, random.nextBoolean(), joined));
    }
    return new ListedTrace(pace != Trace.Pace.NONE, lines);
  }

  private static <T> List<T> list(int size, Supplier<T> element) {
    return Stream.generate(element).limit(size).toList();
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
