package org.contend.hardware.machine.access;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.CustomAccess;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.AliasTable;
import org.contend.hardware.random.Generator;

/** Turns a system's access patterns into {@link Targets}, sharing their tables between engines. */
public final class TargetFactory {
  private final Floorplan plan;
  private final List<Factory> factories;
  private final List<IntToDoubleFunction> popularities;

  public TargetFactory(Floorplan plan) {
    this.plan = plan;
    this.factories = IntStream.range(0, plan.processorGroups()).mapToObj(this::factory).toList();
    this.popularities =
        plan.system().processorGroups().stream()
            .map(group -> PopularityScore.of(group, plan))
            .toList();
  }

  /** Scores a group's targets by how popular they are; over its draws, the mean score is 0. */
  public IntToDoubleFunction popularity(int group) {
    return popularities.get(group);
  }

  /** Fresh targets for one group in one engine; {@code random} draws their starting state. */
  public Targets targets(int group, CopyLayout layout, Generator random) {
    return factories.get(group).create(GroupMembers.of(layout, group), random);
  }

  /** The most requests that a processor of this group makes before its addresses come around. */
  public double requestsPerPass(int group) {
    ProcessorGroup description = plan.system().processorGroups().get(group);
    if (description.access() instanceof TraceAccess access) {
      return IntStream.range(0, description.count())
          .mapToLong(member -> access.traceOf(member).outline().accesses())
          .max()
          .orElseThrow();
    }
    return description.access() instanceof StrideAccess stride
        ? AddressPeriod.requestsPerPass(description, stride, plan.system())
        : 0;
  }

  private Factory factory(int group) {
    ProcessorGroup description = plan.system().processorGroups().get(group);
    AccessPattern access = description.access();
    if (description.replays()) {
      return (members, start) -> new TracePlayer(description, members);
    }
    if (access instanceof WeightedAccess weighted) {
      AliasTable table = new AliasTable(weighted.probabilities());
      return (members, start) -> (processor, random) -> table.draw(random);
    }
    if (access instanceof StrideAccess stride) {
      return (members, start) ->
          description.broadcast() && description.fork() > 1
              ? new BroadcastTargets(description, stride, members)
              : new StrideTargets(description, stride, members);
    }
    if (access instanceof MarkovAccess markov) {
      GroupChain chain = new GroupChain(markov, plan);
      return (members, start) -> new RecallingTargets(members, chain::first, chain::after, start);
    }
    return uniformlyBased(access, plan.modules());
  }

  private static Factory uniformlyBased(AccessPattern access, int modules) {
    ToIntFunction<Generator> any = random -> random.nextInt(modules);
    if (access instanceof HotSpotAccess hot) {
      return (members, start) ->
          (processor, random) ->
              random.nextDouble() < hot.fraction() ? hot.module() : random.nextInt(modules);
    }
    if (access instanceof FavouriteAccess favourite) {
      return (members, start) ->
          (processor, random) -> {
            int own = members.layout().numberOf(processor) % modules;
            return prefer(own, favourite.probability(), modules, random);
          };
    }
    if (access instanceof RepeatAccess repeat) {
      RecallingTargets.Step step =
          (processor, last, random) -> prefer(last, repeat.probability(), modules, random);
      return (members, start) -> new RecallingTargets(members, any, step, start);
    }
    if (access instanceof CustomAccess custom) {
      RecallingTargets.Step step =
          (processor, last, random) ->
              checked(custom, custom.choose(processor, last, modules, random), modules);
      return (members, start) -> new RecallingTargets(members, any, step, start);
    }
    return (members, start) -> (processor, random) -> random.nextInt(modules);
  }

  /** The preferred module with this probability, otherwise uniform over the others. */
  private static int prefer(int preferred, double probability, int modules, Generator random) {
    if (modules == 1 || random.nextDouble() < probability) {
      return preferred;
    }
    int other = random.nextInt(modules - 1);
    return other < preferred ? other : other + 1;
  }

  private static int checked(CustomAccess custom, int module, int modules) {
    if (module < 0 || module >= modules) {
      throw new IllegalStateException(
          "the access pattern " + custom.label() + " chose module " + module + " of " + modules);
    }
    return module;
  }

  private interface Factory {
    Targets create(GroupMembers members, Generator start);
  }
}
