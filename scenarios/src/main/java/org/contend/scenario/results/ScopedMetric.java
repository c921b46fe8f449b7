package org.contend.scenario.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/**
 * A metric of the whole system, or of one of its groups.
 *
 * @param metric what is measured
 * @param group the name of a processor or memory group; absent for the whole system
 */
public record ScopedMetric(Metric metric, Optional<String> group) {

  /** The groups that a quantity of this system can name. */
  public static List<String> groupsOf(Multiprocessor system) {
    return Stream.concat(
            system.processorGroups().stream().map(ProcessorGroup::name),
            system.memoryGroups().stream().map(MemoryGroup::name))
        .toList();
  }

  /** Its figure among those of a simulation or a model, if they have one. */
  public <V> Optional<V> in(Figures<V> figures) {
    if (group.isEmpty()) {
      return Optional.ofNullable(figures.metrics().get(metric));
    }
    return Stream.concat(figures.processorGroups().stream(), figures.memoryGroups().stream())
        .filter(part -> part.name().equals(group.get()))
        .flatMap(part -> Stream.ofNullable(part.metrics().get(metric)))
        .findFirst();
  }
}
