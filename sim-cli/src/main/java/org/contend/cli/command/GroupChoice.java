package org.contend.cli.command;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.cli.error.UsageException;
import org.contend.core.metric.Figures;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.scenario.Scenario;
import org.contend.scenario.read.tree.Spelling;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** Refuses a {@code --group} for which there would be nothing to show. */
final class GroupChoice {
  private GroupChoice() {}

  static void require(String group, Scenario scenario) {
    refuseTransient(scenario.tree());
    require(group, scenario.name(), scenario.points(), point -> namesIn(point.system()));
  }

  static void require(String group, Results results) {
    refuseTransient(results.scenario());
    require(group, results.name(), results.points(), GroupChoice::namesIn);
  }

  private static <P> void require(
      String group, String scenario, List<P> points, Function<P, Stream<String>> names) {
    Set<String> known = new LinkedHashSet<>();
    for (P point : points) {
      names.apply(point).forEach(known::add);
      if (known.contains(group)) {
        return;
      }
    }
    throw new UsageException(
        "--group: "
            + scenario
            + " has no group "
            + Spelling.quote(group)
            + (known.isEmpty() ? "" : ". Its groups are " + String.join(", ", known)));
  }

  private static void refuseTransient(Map<String, Object> scenario) {
    if (scenario.containsKey("transient")) {
      throw new UsageException("--group: a transient has figures for the whole system only");
    }
  }

  private static Stream<String> namesIn(Multiprocessor system) {
    return Stream.concat(
        system.processorGroups().stream().map(ProcessorGroup::name),
        system.memoryGroups().stream().map(MemoryGroup::name));
  }

  private static Stream<String> namesIn(PointResult point) {
    return Stream.<Figures<?>>concat(
            point.simulation().map(SimulationResult::figures).stream(),
            point.models().values().stream().map(ModelResult::figures))
        .flatMap(GroupChoice::namesIn);
  }

  private static <V> Stream<String> namesIn(Figures<V> figures) {
    return Stream.concat(figures.processorGroups().stream(), figures.memoryGroups().stream())
        .map(Figures.Group::name);
  }
}
