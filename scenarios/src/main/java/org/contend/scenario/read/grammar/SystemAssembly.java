package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.part.InvalidValueException;
import org.contend.core.policy.Resubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Cache;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.core.system.Timing;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.jspecify.annotations.Nullable;

/** Makes the system of a point. Harmless defaults stand in for wrong parts while it is checked. */
final class SystemAssembly {
  private static final Set<String> SETTINGS = Set.of("run", "models", "transient");

  private final PartBuilder parts;
  private final Vocabulary vocabulary;
  private final GroupKeys groups;

  SystemAssembly(PartBuilder parts, Vocabulary vocabulary, GroupKeys groups) {
    this.parts = parts;
    this.vocabulary = vocabulary;
    this.groups = groups;
  }

  /** The system, or null if any part of it is wrong. */
  @Nullable Multiprocessor build(@Nullable Timing timing) {
    Dictionary tree = parts.tree();
    List<MemoryGroup> memories = new ArrayList<>();
    boolean counted = true;
    for (Node group : tree.nearest("memories").children()) {
      memories.add(groups.memories(parts, group, "memories." + memories.size() + "."));
      counted &= group.get("count") instanceof Scalar;
    }
    Interconnect interconnect =
        top("interconnect", vocabulary.interconnects(), new Interconnect.Crossbar());
    List<ProcessorGroup> processors = new ArrayList<>();
    for (Node group : tree.nearest("processors").children()) {
      ProcessorGroup built =
          groups.processors(parts, group, "processors." + processors.size() + ".", interconnect);
      processors.add(counted ? built : built.withAccess(AccessPattern.uniform()));
    }
    Resubmission resubmission =
        top("resubmission", vocabulary.resubmissions(), StandardResubmission.SAME_MODULE);
    Mapping mapping = mapping(processors);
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
      Multiprocessor.problems(timing, processors, memories, interconnect, resubmission, mapping)
          .forEach(problem -> parts.refuse(problem.key(), problem.problem()));
    } catch (LinkageError | RuntimeException e) {
      parts.refuse("", "a plug-in failed while the system was checked: " + PlugIns.explain(e));
    }
    return null;
  }

  /** Unless the scenario gives its size, a word is a cache line, or else 4 bytes. */
  private Mapping mapping(List<ProcessorGroup> processors) {
    long word =
        processors.stream()
            .flatMap(group -> group.cache().stream())
            .mapToInt(Cache::line)
            .max()
            .orElse(AccessPatterns.WORD);
    Mapping mapping = top("mapping", vocabulary.mappings(), new Mapping.Interleave(word));
    if (parts.tree().nearest("mapping").get("bytes") != null || mapping instanceof Mapping.Block) {
      return mapping;
    }
    return mapping instanceof Mapping.Xor ? new Mapping.Xor(word) : new Mapping.Interleave(word);
  }

  /** Whether no stand-in was needed, so that the run's settings can be checked against this. */
  private boolean isWhole(Dictionary tree) {
    return !parts.hasRefused()
        && tree.entries().stream()
            .allMatch(entry -> entry.value().isValid() || SETTINGS.contains(entry.key()));
  }

  private <T> T top(String key, TypeFamily<T> kind, T standIn) {
    return parts.part(parts.tree().get(key), key, kind::build, standIn);
  }
}
