package org.contend.hardware;

import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.DiscreteUniform;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Cache;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * Gives the systems of the other generators latencies, requests in flight, ports, broadcast and
 * arrays of a length, and puts them on butterflies.
 */
final class PipelinedSystems {
  private final Random random;
  private final boolean constant;

  private PipelinedSystems(long seed, boolean constant) {
    random = new Random(new SplittableRandom(~seed).nextLong());
    this.constant = constant;
  }

  /** A system with random traffic; about two in five are butterflies. */
  static Multiprocessor random(long seed) {
    return new PipelinedSystems(seed, false).from(RandomSystems.of(seed));
  }

  /** The same additions to any system, with constant latencies and mostly without ties. */
  static Multiprocessor steady(Multiprocessor base, long seed) {
    return new PipelinedSystems(seed, true).from(base);
  }

  /** The first butterfly with random traffic from this seed on. */
  static Multiprocessor butterfly(long seed) {
    Multiprocessor system = random(seed);
    return system.interconnect() instanceof Interconnect.Butterfly
        ? system
        : butterfly(new SplittableRandom(seed).nextLong());
  }

  private Multiprocessor from(Multiprocessor base) {
    boolean onButterfly = base.isClocked() && random.nextBoolean();
    int layers = onButterfly ? oneOf(1, 1, 1, 2, 3) : 1;
    int modules = base.modules();
    if (onButterfly) {
      modules = Math.max(modules == 7 ? 8 : modules, oneOf(1, 4, 8, 8, 9, 12, 16));
    }
    Interconnect interconnect = onButterfly ? butterfly(modules, layers) : base.interconnect();
    boolean buffered = interconnect instanceof Interconnect.Butterfly it && it.buffer() > 0;
    List<MemoryGroup> memories = new ArrayList<>();
    for (MemoryGroup group : base.memoryGroups()) {
      int count = group.count() + (memories.isEmpty() ? modules - base.modules() : 0);
      memories.add(
          new MemoryGroup(
              "", count, group.service(), group.arbiter(), latency(base), oneOf(1, 1, 1, 2, 3)));
    }
    List<ProcessorGroup> processors = new ArrayList<>();
    for (ProcessorGroup group : base.processorGroups()) {
      int outstanding = oneOf(1, 2, 2, 3, 5, 12);
      boolean queued = !onButterfly && random.nextBoolean();
      AccessPattern access =
          access(group.access(), modules, outstanding > 1 && (queued || buffered));
      boolean lanes =
          access instanceof TraceAccess trace
              && trace.traces().stream().anyMatch(each -> each.outline().lanes() > 1);
      int fork = onButterfly || lanes ? 1 : access.usesAddresses() ? oneOf(1, 2, 5) : group.fork();
      processors.add(
          new ProcessorGroup(
              "",
              group.count() * layers,
              group.think(),
              access,
              fork,
              group.service(),
              Stream.generate(() -> latency(base)).limit(oneOf(0, 0, 1, memories.size())).toList(),
              outstanding,
              queued ? ProcessorGroup.Port.QUEUED : ProcessorGroup.Port.BLOCKING,
              access.usesAddresses() && random.nextBoolean(),
              constant && access.usesAddresses() && random.nextInt(3) == 0
                  ? Optional.of(cache())
                  : Optional.empty()));
    }
    Resubmission policy = buffered ? StandardResubmission.SAME_MODULE : base.resubmission();
    return new Multiprocessor(
        base.timing(), processors, memories, interconnect, policy, base.mapping());
  }

  /** So small that a few addresses evict each other. */
  private Cache cache() {
    int ways = oneOf(1, 2, 3);
    int line = oneOf(4, 16, 32);
    return new Cache(oneOf(1, 2, 3) * ways * line, ways, line);
  }

  private Interconnect butterfly(int modules, int layers) {
    int radix = oneOf(2, 2, 2, 3, 4);
    while (!canWire(modules, radix)) {
      radix++;
    }
    StandardArbiter any =
        oneOf(StandardArbiter.RANDOM, StandardArbiter.FIFO, StandardArbiter.ROUND_ROBIN);
    Interconnect.Butterfly network =
        Interconnect.Butterfly.of(radix)
            .withLayers(layers)
            .withArbiter(constant && random.nextInt(4) > 0 ? StandardArbiter.ROUND_ROBIN : any);
    return random.nextBoolean()
        ? network
        : network
            .withBuffer(oneOf(1, 2, 4))
            .withHop(oneOf(1, 1, 3))
            .withCredit(oneOf(0, 0, 1, 2, 7));
  }

  private static boolean canWire(int modules, int radix) {
    return modules <= radix || (modules % radix == 0 && canWire(modules / radix, radix));
  }

  private AccessPattern access(AccessPattern base, int modules, boolean grantsOverlap) {
    if (base instanceof WeightedAccess weighted) {
      List<Double> weights = new ArrayList<>(weighted.weights());
      weights.addAll(0, Collections.nCopies(modules - weights.size(), weights.get(0)));
      return new WeightedAccess(weights);
    }
    if (base instanceof StrideAccess stride && random.nextBoolean()) {
      return stride.withLength(oneOf(1, 12, 40, 100, 4096));
    }
    // Which of a processor's requests was granted "last" is not defined within a cycle.
    boolean remembers = base instanceof RepeatAccess || base instanceof MarkovAccess;
    return remembers && grantsOverlap ? AccessPattern.uniform() : base;
  }

  private Distribution latency(Multiprocessor base) {
    if (constant || random.nextBoolean()) {
      return new Constant(oneOf(0, 0, 1, 2, 7));
    }
    return base.isClocked()
        ? oneOf(Geometric.of(0.3, 0), new DiscreteUniform(1, 9))
        : oneOf(new Exponential(3), new DiscreteUniform(0, 2));
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
