package org.contend.cli.view.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.cli.format.CsvWriter;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.ask.NumberedPart;
import org.contend.scenario.results.Difference;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Prediction;

/** The rows of one point, which all start with the same cells. */
final class PointRows {
  /** The columns after those cells. */
  static final List<String> COLUMNS =
      List.of(
          "source",
          "metric",
          "value",
          "half_width",
          "error_percent",
          "change_percent",
          "status",
          "scope",
          "processor_group",
          "memory_group",
          "index",
          "cycle",
          "percent_half_width");

  private final CsvWriter csv;
  private final List<Object> point;
  private final boolean units;

  /** Where a figure was taken; what does not apply is empty. */
  private record Place(
      String scope, String processorGroup, String memoryGroup, Object index, Object cycle) {
    static final Place SYSTEM = new Place("system", "", "", "", "");
  }

  /** Who gives the figures, and how one of them fills the four columns of numbers and the last. */
  private record Source<V>(
      String name, String status, Function<V, List<Object>> numbers, Function<V, Object> last) {}

  PointRows(CsvWriter csv, List<Object> point, boolean units) {
    this.csv = csv;
    this.point = point;
    this.units = units;
  }

  void write(PointResult result) {
    result.simulation().ifPresent(this::write);
    result.difference().ifPresent(this::write);
    result.models().forEach(this::write);
    if (result.error().isPresent()) {
      row(List.of("", "", "", "", "", "", "failed"), Place.SYSTEM);
    }
  }

  void write(PublishedRows.Printed printed, PointResult result) {
    String group = printed.figure().group().orElse("");
    Stream<Figures<?>> figures =
        Stream.concat(
            result.simulation().stream().map(SimulationResult::figures),
            result.models().values().stream().map(ModelResult::figures));
    Optional<NumberedPart> numbered = NumberedPart.named(group);
    if (group.isEmpty()) {
      row(printed.cells(), new Place("system", "", "", "", printed.cycle()));
    } else if (figures
        .flatMap(each -> each.processorGroups().stream())
        .anyMatch(each -> each.name().equals(group))) {
      row(printed.cells(), new Place("processor_group", group, "", "", ""));
    } else if (numbered.isEmpty()) {
      row(printed.cells(), new Place("memory_group", "", group, "", ""));
    } else {
      row(printed.cells(), new Place(numbered.get().kind(), "", "", numbered.get().number(), ""));
    }
  }

  private void write(SimulationResult run) {
    Source<Estimate> source =
        new Source<>(
            "simulation",
            run.converged() ? "" : "not-converged",
            e -> List.of(e.mean(), halfWidth(e), "", ""),
            e -> "");
    write(source, run.figures(), run.byCycle());
  }

  private void write(Difference difference) {
    Source<Difference.Change> source =
        new Source<>(
            "difference",
            "",
            c -> List.of(c.estimate().mean(), halfWidth(c.estimate()), "", orEmpty(c.percent())),
            c -> orEmpty(c.percentHalfWidth()));
    write(source, Place.SYSTEM, difference.metrics());
  }

  private void write(String name, ModelResult model) {
    String status = model.fitted() ? "fitted" : model.exact() ? "exact" : "";
    Source<Prediction> source =
        new Source<>(
            name, status, p -> List.of(p.value(), "", orEmpty(p.errorPercent()), ""), p -> "");
    write(source, model.figures(), model.byCycle());
  }

  private <V> void write(Source<V> source, Figures<V> figures, Map<Metric, List<V>> byCycle) {
    write(source, Place.SYSTEM, figures.metrics());
    for (Figures.Group<V> group : several(figures.processorGroups())) {
      write(source, new Place("processor_group", group.name(), "", "", ""), group.metrics());
    }
    for (Figures.Group<V> group : several(figures.memoryGroups())) {
      write(source, new Place("memory_group", "", group.name(), "", ""), group.metrics());
    }
    for (Figures.Pair<V> pair : several(figures.pairs())) {
      write(
          source,
          new Place("pair", pair.processorGroup(), pair.memoryGroup(), "", ""),
          pair.metrics());
    }
    for (int i = 0; units && i < figures.processors().size(); i++) {
      write(source, new Place("processor", "", "", i, ""), figures.processors().get(i));
    }
    for (int i = 0; units && i < figures.modules().size(); i++) {
      write(source, new Place("module", "", "", i, ""), figures.modules().get(i));
    }
    for (int i = 0; i < figures.stages().size(); i++) {
      write(source, new Place("stage", "", "", i + 1, ""), figures.stages().get(i));
    }
    byCycle.forEach(
        (metric, values) -> {
          for (int cycle = 0; cycle < values.size(); cycle++) {
            write(
                source, new Place("system", "", "", "", cycle), Map.of(metric, values.get(cycle)));
          }
        });
  }

  private <V> void write(Source<V> source, Place place, Map<Metric, V> metrics) {
    metrics.forEach(
        (metric, figure) -> {
          List<Object> cells = new ArrayList<>(List.of(source.name(), metric.label()));
          cells.addAll(source.numbers().apply(figure));
          cells.add(source.status());
          row(cells, place, source.last().apply(figure));
        });
  }

  private void row(List<Object> figure, Place place) {
    row(figure, place, "");
  }

  private void row(List<Object> figure, Place place, Object percentHalfWidth) {
    List<Object> row = new ArrayList<>(point);
    row.addAll(figure);
    Collections.addAll(
        row,
        place.scope(),
        place.processorGroup(),
        place.memoryGroup(),
        place.index(),
        place.cycle(),
        percentHalfWidth);
    csv.row(row);
  }

  /** A lone group would repeat the system's rows. */
  private static <T> List<T> several(List<T> parts) {
    return parts.size() > 1 ? parts : List.of();
  }

  private static Object halfWidth(Estimate estimate) {
    return estimate.hasInterval() ? estimate.halfWidth() : "";
  }

  private static Object orEmpty(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : "";
  }
}
