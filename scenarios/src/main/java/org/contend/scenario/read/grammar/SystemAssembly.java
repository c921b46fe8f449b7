package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.InvalidValueException;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.jspecify.annotations.Nullable;

/** Makes the system of a point. Harmless defaults stand in for wrong parts while it is checked. */
final class SystemAssembly {
  private static final Set<String> SETTINGS = Set.of("run", "models", "transient");

  private final PartBuilder assembly;
  private final Vocabulary vocabulary;
  private final TypeFamily<Distribution> think;
  private final TypeFamily<Distribution> service;

  SystemAssembly(
      PartBuilder assembly,
      Vocabulary vocabulary,
      TypeFamily<Distribution> think,
      TypeFamily<Distribution> service) {
    this.assembly = assembly;
    this.vocabulary = vocabulary;
    this.think = think;
    this.service = service;
  }

  /** The system, or null if any part of it is wrong. */
  @Nullable Multiprocessor build(@Nullable Timing timing) {
    Dictionary tree = assembly.tree();
    List<MemoryGroup> memories = new ArrayList<>();
    boolean counted = true;
    for (Node group : tree.nearest("memories").children()) {
      memories.add(memories(group, "memories." + memories.size() + "."));
      counted &= group.get("count") instanceof Scalar;
    }
    List<ProcessorGroup> processors = new ArrayList<>();
    for (Node group : tree.nearest("processors").children()) {
      ProcessorGroup built = processors(group, "processors." + processors.size() + ".");
      processors.add(counted ? built : built.withAccess(AccessPattern.uniform()));
    }
    Resubmission resubmission =
        top("resubmission", vocabulary.resubmissions(), StandardResubmission.SAME_MODULE);
    Interconnect interconnect =
        top("interconnect", vocabulary.interconnects(), new Interconnect.Crossbar());
    Mapping mapping = top("mapping", vocabulary.mappings(), new Mapping.Interleave(4));
    if (timing == null || memories.isEmpty()) {
      return null;
    }
    if (processors.isEmpty()) {
      processors.add(ProcessorGroup.of(1));
    }
    try {
      Multiprocessor system =
          new Multiprocessor(timing, processors, memories, interconnect, resubmission, mapping);
      return isWhole(tree) ? system : null;
    } catch (InvalidValueException first) {
      Multiprocessor.problems(timing, processors, memories, resubmission)
          .forEach(problem -> assembly.refuse(problem.key(), problem.problem()));
    } catch (LinkageError | RuntimeException e) {
      assembly.refuse("", "a plug-in failed while the system was checked: " + PlugIns.explain(e));
    }
    return null;
  }

  /** Whether no stand-in was needed, so that the run's settings can be checked against this. */
  private boolean isWhole(Dictionary tree) {
    return !assembly.hasRefused()
        && tree.entries().stream()
            .allMatch(entry -> entry.value().isValid() || SETTINGS.contains(entry.key()));
  }

  private MemoryGroup memories(Node group, String key) {
    return new MemoryGroup(
        name(group),
        whole(group, "count"),
        assembly.part(group.get("service"), key + "service", service::build, new Constant(1)),
        assembly.part(
            group.get("arbiter"),
            key + "arbiter",
            vocabulary.arbiters()::build,
            StandardArbiter.FIFO));
  }

  private ProcessorGroup processors(Node group, String key) {
    Node ownService = group.get("service");
    return new ProcessorGroup(
        name(group),
        whole(group, "count"),
        times(group.get("think"), key + "think", think),
        assembly.part(
            group.get("access"),
            key + "access",
            vocabulary.access()::build,
            AccessPattern.uniform()),
        whole(group, "fork"),
        ownService == null ? List.of() : times(ownService, key + "service", service));
  }

  private List<Distribution> times(@Nullable Node node, String key, TypeFamily<Distribution> kind) {
    Distribution standIn = new Constant(1);
    if (!(node instanceof Sequence list)) {
      return List.of(assembly.part(node, key, kind::build, standIn));
    }
    List<Distribution> times = new ArrayList<>();
    for (Node item : list.items()) {
      times.add(assembly.part(item, key + "." + times.size(), kind::build, standIn));
    }
    return times;
  }

  private <T> T top(String key, TypeFamily<T> kind, T standIn) {
    return assembly.part(assembly.tree().get(key), key, kind::build, standIn);
  }

  private static String name(Node group) {
    return group.get("name") instanceof Scalar name ? name.text() : "";
  }

  private static int whole(Node group, String key) {
    return group.get(key) instanceof Scalar value && value.plain() instanceof Long whole
        ? whole.intValue()
        : 1;
  }
}
