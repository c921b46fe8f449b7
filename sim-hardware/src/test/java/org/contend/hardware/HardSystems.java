package org.contend.hardware;

import static org.contend.hardware.Systems.always;
import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.TraceAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Table;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.ExactAnswers.Known;

/** Systems of the kinds whose figures are hardest to get right, each made from a seed. */
final class HardSystems {
  /** The families. Those without an exact answer have an empty truth. */
  enum Family {
    PRIORITY_BUS(it -> it.priorityBus()),
    PRIORITY_CROSSBAR(it -> unknown(it.priorityCrossbar())),
    DEEP_WINDOWS(it -> it.deepWindows()),
    DEEP_CLOCKED_WINDOWS(it -> unknown(it.deepClockedWindows())),
    RARE_SLOW_SERVICE(it -> it.rareSlowService()),
    RARE_SLOW_MODULE(it -> it.rareSlowModule()),
    LOGNORMAL_SERVICE(it -> it.lognormalService()),
    LOGNORMAL_THINKING(it -> it.lognormalThinking()),
    SLIDING(it -> unknown(it.sliding()));

    private final Function<HardSystems, Known> draw;

    Family(Function<HardSystems, Known> draw) {
      this.draw = draw;
    }

    Known draw(long seed) {
      return draw.apply(new HardSystems(seed * 31 + name().hashCode()));
    }
  }

  private final Random random;

  private HardSystems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  private static Known unknown(Multiprocessor system) {
    return new Known(system, Map.of());
  }

  private Known priorityBus() {
    int processors = oneOf(3, 4, 6, 8, 12, 16);
    return ExactAnswers.priorityBus(processors, between(0.8, 2.8) / processors);
  }

  private Multiprocessor priorityCrossbar() {
    int banks = oneOf(1, 2, 3);
    int processors = banks * oneOf(2, 3, 4);
    int service = oneOf(1, 2);
    ProcessorGroup group =
        cpus(processors)
            .withThink(Geometric.of(between(0.8, 1.6) * banks / processors / service, 0));
    Multiprocessor system =
        Multiprocessor.clocked(
            oneOf(group, group.withFork(2), queued(group, oneOf(2, 4))),
            modules(banks)
                .withService(always(service))
                .withArbiter(StandardArbiter.FIXED_PRIORITY));
    return random.nextInt(4) == 0
        ? system.withInterconnect(new Interconnect.Buses(1, StandardArbiter.FIXED_PRIORITY))
        : system;
  }

  private Known deepWindows() {
    return ExactAnswers.windows(oneOf(1, 2, 4), oneOf(8, 16, 40), oneOf(0.9, 0.98, 1.0, 1.02, 1.2));
  }

  /** A load of one, whose backlog moves only by chance or by a rare slip. */
  private Multiprocessor deepClockedWindows() {
    int depth = oneOf(3, 8, 16);
    double slip = between(3e-4, 1e-2);
    return oneOf(
        Multiprocessor.clocked(queued(cpus(2).withThink(Geometric.of(0.5, 0)), depth), modules(1)),
        Multiprocessor.clocked(
            queued(cpus(1).withThink(rarely(0, 1, slip * between(0.5, 2))), depth),
            modules(1).withService(rarely(1, 2, slip))),
        Multiprocessor.clocked(
            queued(cpus(2).withAccess(new FavouriteAccess(1 - slip)), depth), modules(2)),
        Multiprocessor.clocked(
                cpus(4).withOutstanding(depth).withAccess(new FavouriteAccess(1 - slip)),
                modules(4))
            .withInterconnect(Interconnect.Butterfly.of(2).withBuffer(oneOf(2, 4))));
  }

  private Known rareSlowService() {
    double rarity = between(1e2, 1e7);
    double slow = Math.ceil(between(0.01, 1) * Math.min(rarity, 1e5)) + 1;
    int processors = oneOf(2, 4, 8);
    return ExactAnswers.bus(processors, processors * between(1, 20), rarely(1, slow, 1 / rarity));
  }

  private Known rareSlowModule() {
    double share = between(1e-7, 1e-2);
    return ExactAnswers.slowModule(
        oneOf(2, 4, 8),
        between(0.5, 20),
        oneOf(1, 2, 4),
        share,
        between(0.01, 1) * Math.min(1 / share, 1e5));
  }

  private Known lognormalService() {
    int processors = oneOf(2, 4, 8, 16);
    return ExactAnswers.bus(
        processors, processors * between(0.7, 20), new Lognormal(1, between(0.7, 5)));
  }

  /** The figures depend on the mean of the think times alone. */
  private Known lognormalThinking() {
    int processors = oneOf(2, 4, 8);
    double think = between(1, 20);
    Known exponential = ExactAnswers.slowModule(processors, think, oneOf(1, 2), 0.1, 1);
    ProcessorGroup group =
        exponential
            .system()
            .processorGroups()
            .get(0)
            .withThink(new Lognormal(think, between(1, 5)));
    return new Known(
        Multiprocessor.asynchronous(List.of(group), exponential.system().memoryGroups()),
        exponential.truth());
  }

  /** Rounds, strides or traces of nearly the same length. */
  private Multiprocessor sliding() {
    int length = oneOf(24, 64, 160);
    int kind = random.nextInt(3);
    List<ProcessorGroup> groups = new ArrayList<>();
    for (int group = 0, count = oneOf(2, 2, 3); group < count; group++) {
      int own = length + group * oneOf(1, 1, 2);
      groups.add(
          switch (kind) {
            case 0 -> cpus(1).withThink(oneOf(always(own), rarely(own, own + 1, 0.05)));
            case 1 ->
                cpus(1)
                    .withAccess(new StrideAccess(4, 2L * length * group, 0).withLength(4L * own));
            default -> cpus(1).withAccess(visitsModuleZero(group, own, oneOf(2, 8)));
          });
    }
    return Multiprocessor.clocked(
            groups,
            List.of(
                modules(4)
                    .withService(always(kind == 0 ? oneOf(1, 4) : 1))
                    .withArbiter(oneOf(StandardArbiter.values()))))
        .withMapping(new Mapping.Interleave(kind == 1 ? length : 4));
  }

  /** A trace that keeps to a module of its own, but for some lines at a place of its own. */
  private static TraceAccess visitsModuleZero(int group, int lines, int visits) {
    int from = group * lines / 3;
    List<ListedTrace.Line> trace =
        IntStream.range(0, lines)
            .mapToLong(line -> line >= from && line < from + visits ? 0 : 4 + 4 * group)
            .mapToObj(address -> new ListedTrace.Line(address, 0, 0))
            .toList();
    return new TraceAccess(List.of(new ListedTrace(false, trace)), TraceAccess.End.LOOP);
  }

  static ProcessorGroup queued(ProcessorGroup group, int outstanding) {
    return group.withOutstanding(outstanding).withPort(ProcessorGroup.Port.QUEUED);
  }

  static Distribution rarely(double usual, double rare, double chance) {
    return Table.of(List.of(usual, rare), List.of(1 - chance, chance));
  }

  /** Evenly on a logarithmic scale. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
