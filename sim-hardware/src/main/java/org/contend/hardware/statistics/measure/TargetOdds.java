package org.contend.hardware.statistics.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.CustomAccess;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.UniformAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.Floorplan;
import org.jspecify.annotations.Nullable;

/**
 * The chance that a request draws each module, in a form that is quick to average over. The modules
 * fall into a few classes of like modules, and one favoured module may have an extra chance. The
 * odds of strides, traces and plug-in patterns are unknown.
 */
public final class TargetOdds {
  /** Averaging takes a step for each class, so a pattern that needs more counts as unknown. */
  private static final int MOST_CLASSES = 16;

  private final Floorplan plan;
  private final byte[] classOf;
  private final int[] sizes = new int[MOST_CLASSES];
  private final List<Integer> representatives = new ArrayList<>();
  private final List<Optional<OfGroup>> groups = new ArrayList<>();

  /**
   * One processor group's odds.
   *
   * @param byClass the chance of each module of a class, given the class of the module that the
   *     pattern recalls
   * @param favoured gives the module with the extra chance, from the processor and the module
   *     recalled
   */
  record OfGroup(IntFunction<double[]> byClass, double extra, IntBinaryOperator favoured) {}

  public TargetOdds(Floorplan plan) {
    this.plan = plan;
    classOf = new byte[plan.modules()];
    representatives.add(0);
    List<ProcessorGroup> senders = plan.system().processorGroups();
    List<Boolean> known = senders.stream().map(this::splitClassesFor).toList();
    for (byte moduleClass : classOf) {
      sizes[moduleClass]++;
    }
    for (int group = 0; group < senders.size(); group++) {
      groups.add(
          known.get(group) ? Optional.of(oddsOf(senders.get(group).access())) : Optional.empty());
    }
  }

  /** Whether the odds of any group are known. */
  boolean areKnown() {
    return groups.stream().anyMatch(Optional::isPresent);
  }

  /** Whether every request goes to every module alike. */
  boolean areUniform() {
    return groups.stream().allMatch(Optional::isPresent)
        && plan.system().processorGroups().stream()
            .allMatch(group -> group.access() instanceof UniformAccess);
  }

  int classes() {
    return representatives.size();
  }

  /** One over the number of modules in this one's class. */
  double shareInClass(int module) {
    return 1.0 / sizes[classOf[module]];
  }

  int classOf(int module) {
    return classOf[module];
  }

  @Nullable OfGroup of(int group) {
    return groups.get(group).orElse(null);
  }

  /**
   * Divides the classes until the group treats the modules of each alike; false if its odds cannot
   * be known.
   */
  private boolean splitClassesFor(ProcessorGroup group) {
    AccessPattern access = group.access();
    // A target that sets the think time is drawn before the state that it meets has come about.
    if (access.usesAddresses() || access instanceof CustomAccess || group.think().size() > 1) {
      return false;
    }
    if (access instanceof WeightedAccess weighted) {
      return splitClassesBy(weighted.weights()::get);
    }
    return !(access instanceof MarkovAccess) || splitClassesBy(plan::groupOfModule);
  }

  private boolean splitClassesBy(IntFunction<Object> kind) {
    Map<List<Object>, Integer> firstOfClass = new LinkedHashMap<>();
    for (int module = 0; module < classOf.length; module++) {
      firstOfClass.putIfAbsent(List.of(classOf[module], kind.apply(module)), module);
      if (firstOfClass.size() > MOST_CLASSES) {
        return false;
      }
    }
    List<List<Object>> classes = List.copyOf(firstOfClass.keySet());
    for (int module = 0; module < classOf.length; module++) {
      classOf[module] = (byte) classes.indexOf(List.of(classOf[module], kind.apply(module)));
    }
    representatives.clear();
    representatives.addAll(firstOfClass.values());
    return true;
  }

  private OfGroup oddsOf(AccessPattern access) {
    int modules = plan.modules();
    if (access instanceof MarkovAccess markov) {
      double[][] rows =
          representatives.stream()
              .map(last -> row(markov.transitions().get(plan.groupOfModule(last))))
              .toArray(double[][]::new);
      return new OfGroup(recalled -> rows[recalled], 0, (processor, last) -> 0);
    }
    if (access instanceof WeightedAccess weighted) {
      double[] probabilities = weighted.probabilities();
      double[] row =
          representatives.stream().mapToDouble(module -> probabilities[module]).toArray();
      return new OfGroup(recalled -> row, 0, (processor, last) -> 0);
    }
    if (access instanceof HotSpotAccess hot) {
      return evenBut(hot.fraction(), (processor, last) -> hot.module());
    }
    if (access instanceof FavouriteAccess favourite) {
      return evenBut(extraFor(favourite.probability()), (processor, last) -> processor % modules);
    }
    return evenBut(
        access instanceof RepeatAccess repeat ? extraFor(repeat.probability()) : 0,
        (processor, last) -> last);
  }

  private double[] row(List<Double> toGroups) {
    return representatives.stream()
        .mapToInt(plan::groupOfModule)
        .mapToDouble(group -> toGroups.get(group) / plan.system().memoryGroups().get(group).count())
        .toArray();
  }

  /** By how much a module of this chance exceeds each of the others. */
  private double extraFor(double probability) {
    return plan.modules() == 1 ? 0 : probability - (1 - probability) / (plan.modules() - 1);
  }

  private OfGroup evenBut(double extra, IntBinaryOperator favoured) {
    double[] row = new double[classes()];
    Arrays.fill(row, (1 - extra) / plan.modules());
    return new OfGroup(recalled -> row, extra, favoured);
  }
}
