package org.contend.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Table;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;

/**
 * Small systems with little or no randomness, each made from a seed: constant and nearly constant
 * times, strides under each mapping, looping traces, each arbiter, groups with close periods, and
 * rare slow modules.
 */
final class RegularSystems {
  private final Random random;
  private final int modules;
  private final boolean hasRareSlowModule;

  private RegularSystems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    hasRareSlowModule = random.nextInt(8) == 0;
    modules = hasRareSlowModule ? oneOf(2, 3, 5) : oneOf(1, 2, 3, 4, 4, 6, 8, 8);
  }

  static Multiprocessor of(long seed) {
    return new RegularSystems(seed).system();
  }

  private Multiprocessor system() {
    Arbiter arbiter =
        oneOf(
            StandardArbiter.FIFO, oneOf(StandardArbiter.values()), oneOf(StandardArbiter.values()));
    int service = oneOf(1, 1, 2, 3, 10);
    List<MemoryGroup> memories = new ArrayList<>();
    memories.add(
        new MemoryGroup(
            "", hasRareSlowModule ? modules - 1 : modules, time(service, 1, 8), arbiter));
    if (hasRareSlowModule) {
      memories.add(new MemoryGroup("", 1, new Constant(oneOf(100, 300, 1000)), arbiter));
    }
    int think = service * oneOf(0, 0, 1, 3, 8) + oneOf(0, 0, 1, 20);
    List<ProcessorGroup> processors = new ArrayList<>();
    int groups = oneOf(1, 1, 2, 3);
    for (int group = 0; group < groups; group++) {
      AccessPattern access = access();
      processors.add(
          ProcessorGroup.of(groups == 1 ? oneOf(2, 3, 4, 8) : oneOf(1, 1, 2, 3))
              .withThink(time(think + group * oneOf(0, 1, 1, 2), 0, 3))
              .withAccess(access)
              .withFork(access instanceof StrideAccess ? oneOf(1, 1, 1, 2) : 1));
    }
    return new Multiprocessor(
        random.nextInt(8) == 0 ? Timing.ASYNCHRONOUS : Timing.CLOCKED,
        processors,
        memories,
        random.nextInt(5) == 0
            ? new Interconnect.Buses(1 + random.nextInt(3), oneOf(StandardArbiter.values()))
            : new Interconnect.Crossbar(),
        StandardResubmission.SAME_MODULE,
        oneOf(
            new Mapping.Interleave(4),
            new Mapping.Interleave(16),
            new Mapping.Xor(4),
            new Mapping.Block(oneOf(64, 1024))));
  }

  /** Constant, or once in {@code odds} nearly so. */
  private Distribution time(int usual, int least, int odds) {
    if (random.nextInt(odds) > 0) {
      return new Constant(usual);
    }
    double slip = oneOf(0.1, 0.01, 0.001);
    return usual > least && random.nextBoolean()
        ? new DiscreteUniform(usual - 1, usual + 1)
        : Table.of(List.of((double) usual, usual + 1.0), List.of(1 - slip, slip));
  }

  private AccessPattern access() {
    if (hasRareSlowModule) {
      List<Double> weights = new ArrayList<>(Collections.nCopies(modules - 1, 1.0));
      weights.add(oneOf(1e-3, 1e-4, 2e-5));
      return new WeightedAccess(weights);
    }
    return switch (random.nextInt(4)) {
      case 0 ->
          oneOf(
              AccessPattern.uniform(),
              AccessPattern.uniform(),
              new FavouriteAccess(0.999),
              new RepeatAccess(0.99));
      case 1 ->
          new TraceAccess(
              Stream.generate(this::trace).limit(oneOf(1, 2, 3)).toList(), TraceAccess.End.LOOP);
      default ->
          new StrideAccess(
              oneOf(4, 4, 8, 12, 16, 64), oneOf(0, 0, 4, 100), oneOf(0, 4, 16, 1000, 1024, 4096));
    };
  }

  /** A few phases, each a walk with a stride of its own. */
  private Trace trace() {
    List<ListedTrace.Line> lines = new ArrayList<>();
    for (int phases = oneOf(1, 2, 4); phases > 0; phases--) {
      long start = 4L * random.nextInt(1024);
      int stride = oneOf(0, 4, 4, 8, 64);
      for (int line = oneOf(3, 16, 100, 250); line > 0; line--) {
        lines.add(new ListedTrace.Line(start + (long) line * stride, 0, 0));
      }
    }
    return new ListedTrace(false, lines);
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
