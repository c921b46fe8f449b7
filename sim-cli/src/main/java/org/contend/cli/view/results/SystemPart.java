package org.contend.cli.view.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;

/** The whole system or a part of it, to be found alike in the simulation and in each model. */
record SystemPart(Kind kind, int index) {
  private static final SystemPart SYSTEM = new SystemPart(Kind.SYSTEM, 0);
  private static final SystemPart NONE = new SystemPart(Kind.PROCESSOR_GROUP, Integer.MAX_VALUE);

  /** The lists of {@link Figures}, each with what a table of it usually shows. */
  enum Kind {
    SYSTEM("System", Metric.THROUGHPUT, Metric.WAIT),
    PROCESSOR_GROUP(
        "Processor groups",
        Metric.COMPLETION_TIME,
        Metric.SLOWDOWN,
        Metric.MISS_RATE,
        Metric.THROUGHPUT,
        Metric.WAIT),
    MEMORY_GROUP("Memory groups", Metric.MEMORY_UTILIZATION, Metric.WAIT),
    PAIR("Processor groups at each memory group", Metric.THROUGHPUT, Metric.WAIT),
    STAGE("Stages of the network", Metric.BIDS_LOST, Metric.BIDS_HELD),
    PROCESSOR("Processors", Metric.THROUGHPUT, Metric.WAIT),
    MODULE("Modules", Metric.MEMORY_UTILIZATION, Metric.QUEUE_LENGTH);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<Metric> usual;

    Kind(String title, Metric... usual) {
      this.title = title;
      this.usual = List.of(usual);
    }

    String title() {
      return title;
    }

    List<Metric> usualMetrics() {
      return usual;
    }

    /** What a table calls each part of this kind. */
    List<Map<String, Object>> keys(Figures<?> figures) {
      return switch (this) {
        case SYSTEM -> List.of(Map.of());
        case PROCESSOR_GROUP -> names(figures.processorGroups());
        case MEMORY_GROUP -> names(figures.memoryGroups());
        case PAIR -> figures.pairs().stream().map(Kind::names).toList();
        case STAGE -> numbers("stage", 1, figures.stages().size());
        case PROCESSOR -> numbers("processor", 0, figures.processors().size());
        case MODULE -> numbers("module", 0, figures.modules().size());
      };
    }

    private static List<Map<String, Object>> names(List<? extends Figures.Group<?>> groups) {
      return groups.stream().map(group -> Map.<String, Object>of("group", group.name())).toList();
    }

    private static Map<String, Object> names(Figures.Pair<?> pair) {
      Map<String, Object> keys = new LinkedHashMap<>();
      keys.put("processors", pair.processorGroup());
      keys.put("modules", pair.memoryGroup());
      return keys;
    }

    private static List<Map<String, Object>> numbers(String key, int first, int count) {
      return LongStream.range(first, first + count)
          .mapToObj(i -> Map.<String, Object>of(key, i))
          .toList();
    }
  }

  /** The parts of a kind, as the first source that knows them names them. */
  static List<Map<String, Object>> keys(Kind kind, PointResult point) {
    return Stream.<Figures<?>>concat(
            point.simulation().map(SimulationResult::figures).stream(),
            point.models().values().stream().map(ModelResult::figures))
        .map(kind::keys)
        .filter(keys -> !keys.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The whole system, unless the reader asked for a group. */
  static SystemPart selected(Selection selection, PointResult point) {
    return selection.group().map(name -> group(name, point).orElse(NONE)).orElse(SYSTEM);
  }

  private static Optional<SystemPart> group(String name, PointResult point) {
    return Stream.of(Kind.PROCESSOR_GROUP, Kind.MEMORY_GROUP)
        .map(kind -> new SystemPart(kind, keys(kind, point).indexOf(Map.of("group", name))))
        .filter(part -> part.index() >= 0)
        .findFirst();
  }

  /** The part's metrics; none where these figures lack the part. */
  <V> Map<Metric, V> in(Figures<V> figures) {
    return switch (kind) {
      case SYSTEM -> figures.metrics();
      case PROCESSOR_GROUP -> pick(figures.processorGroups(), Figures.Group::metrics);
      case MEMORY_GROUP -> pick(figures.memoryGroups(), Figures.Group::metrics);
      case PAIR -> pick(figures.pairs(), Figures.Pair::metrics);
      case STAGE -> pick(figures.stages(), metrics -> metrics);
      case PROCESSOR -> pick(figures.processors(), metrics -> metrics);
      case MODULE -> pick(figures.modules(), metrics -> metrics);
    };
  }

  private <T, V> Map<Metric, V> pick(List<T> parts, Function<T, Map<Metric, V>> metrics) {
    return index < parts.size() ? metrics.apply(parts.get(index)) : Map.of();
  }
}
