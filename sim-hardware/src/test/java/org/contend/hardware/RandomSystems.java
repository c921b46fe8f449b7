package org.contend.hardware;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.ContinuousUniform;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;

/** Small systems that between them use every part of a description, each made from a seed. */
final class RandomSystems {
  private final Random random;
  private final boolean clocked;

  private RandomSystems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    clocked = random.nextInt(5) > 0;
  }

  static Multiprocessor of(long seed) {
    return new RandomSystems(seed).system();
  }

  private Multiprocessor system() {
    Resubmission resubmission =
        clocked && random.nextBoolean()
            ? oneOf(StandardResubmission.values())
            : StandardResubmission.SAME_MODULE;
    Arbiter shared =
        oneOf(StandardArbiter.FIFO, StandardArbiter.RANDOM, oneOf(StandardArbiter.values()));
    boolean mixed = random.nextInt(4) == 0;
    List<MemoryGroup> memories =
        list(
            1 + random.nextInt(2),
            () ->
                new MemoryGroup(
                    "",
                    1 + random.nextInt(3),
                    time(1),
                    mixed ? oneOf(StandardArbiter.values()) : shared));
    List<ProcessorGroup> processors =
        list(1 + random.nextInt(2), () -> processors(memories, resubmission));
    Interconnect interconnect =
        random.nextBoolean()
            ? new Interconnect.Crossbar()
            : new Interconnect.Buses(1 + random.nextInt(2), oneOf(StandardArbiter.values()));
    return new Multiprocessor(
        clocked ? Timing.CLOCKED : Timing.ASYNCHRONOUS,
        processors,
        memories,
        interconnect,
        resubmission,
        new Mapping.Interleave(4));
  }

  private ProcessorGroup processors(List<MemoryGroup> memories, Resubmission resubmission) {
    int fork =
        resubmission != StandardResubmission.DISCARD && random.nextInt(4) == 0
            ? 2 + random.nextInt(2)
            : 1;
    int thinks = fork == 1 && random.nextInt(4) == 0 ? memories.size() : 1;
    return new ProcessorGroup(
        "",
        1 + random.nextInt(4),
        list(thinks, () -> time(0)),
        access(memories, fork),
        fork,
        list(oneOf(0, 0, 1, memories.size()), () -> time(1)),
        List.of(),
        1,
        ProcessorGroup.Port.BLOCKING,
        false,
        Optional.empty());
  }

  private AccessPattern access(List<MemoryGroup> memories, int fork) {
    int modules = memories.stream().mapToInt(MemoryGroup::count).sum();
    List<AccessPattern> patterns =
        List.of(
            AccessPattern.uniform(),
            AccessPattern.uniform(),
            new WeightedAccess(list(modules, () -> 0.1 + random.nextDouble())),
            new HotSpotAccess(0.3, modules - 1),
            new FavouriteAccess(0.6),
            new RepeatAccess(0.7),
            new MarkovAccess(
                memories.size() == 1
                    ? List.of(List.of(1.0))
                    : List.of(List.of(0.8, 0.2), List.of(0.5, 0.5))));
    // Which part of a fork was granted "last" is not defined within a cycle.
    return patterns.get(random.nextInt(fork == 1 ? patterns.size() : patterns.size() - 2));
  }

  private Distribution time(int min) {
    if (!clocked && random.nextBoolean()) {
      return oneOf(
          new Exponential(2),
          Gamma.withCv(1.5, 1.5),
          new Lognormal(2, 0.5),
          new ContinuousUniform(0, 3));
    }
    return oneOf(
        new Constant(min),
        new Constant(min + 2),
        Geometric.withMean(min + 1 + 4 * random.nextDouble(), min),
        new DiscreteUniform(min, 5),
        Poisson.of(2.5, min),
        Table.withMoments(3, 1.5, min));
  }

  private static <T> List<T> list(int size, Supplier<T> element) {
    return Stream.generate(element).limit(size).toList();
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
