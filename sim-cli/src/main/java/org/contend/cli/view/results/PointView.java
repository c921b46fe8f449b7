package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.cli.format.Tone;
import org.contend.cli.view.StoredScenario;
import org.contend.cli.view.results.SystemPart.Kind;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;

/** One point in full: every metric, every model, and the groups. */
final class PointView {
  /** With more models than this, all but the best go in a table of their own. */
  private static final int MODELS_BESIDE = 2;

  private static final List<Metric> TRACE_METRICS =
      List.of(Metric.COMPLETION_TIME, Metric.SLOWDOWN);

  private final Page page;
  private final StoredScenario stored;
  private final Selection selection;
  private final PointResult point;
  private final ComparisonRow system;

  PointView(Page page, StoredScenario stored, Selection selection, PointResult point) {
    this.page = page;
    this.stored = stored;
    this.selection = selection;
    this.point = point;
    SystemPart part = SystemPart.selected(selection, point);
    this.system = ComparisonRow.of(Map.of(), point, part);
  }

  void write() {
    List<Metric> metrics = selection.metricsOr(usualMetrics());
    List<String> models =
        point.models().keySet().stream()
            .filter(
                model ->
                    metrics.stream()
                        .anyMatch(metric -> system.predicted(model, metric).isPresent()))
            .sorted(Comparator.comparing(model -> !system.isBest(model)))
            .toList();
    if (metrics.stream().anyMatch(system::has)) {
      boolean allBeside = models.size() <= MODELS_BESIDE && page.fits(metricTable(metrics, models));
      page.table(
          metricTable(metrics, allBeside || models.isEmpty() ? models : models.subList(0, 1)));
      if (!allBeside && models.size() > 1) {
        page.table(modelTable(models));
      }
    } else {
      page.paragraph("There are no figures to show.");
    }
    for (Kind kind : Kind.values()) {
      writeParts(kind);
    }
    ModelRemarks remarks = new ModelRemarks();
    remarks.add(point);
    List<String> items = new ArrayList<>();
    point
        .error()
        .ifPresent(error -> items.add("This point failed, wholly or in part: see the error."));
    point.simulation().ifPresent(run -> items.addAll(new RunRemarks(run, stored).lines()));
    items.addAll(remarks.lines(models::contains, selection.details()));
    page.items(items);
  }

  private List<Metric> usualMetrics() {
    return Stream.concat(TRACE_METRICS.stream(), Arrays.stream(Metric.values()))
        .distinct()
        .filter(metric -> system.has(metric) && !RunRemarks.PERCENTILES.contains(metric))
        .toList();
  }

  private TextTable metricTable(List<Metric> wanted, List<String> models) {
    List<Metric> metrics =
        wanted.stream()
            .filter(
                metric ->
                    system.simulated(metric).isPresent()
                        || models.stream()
                            .anyMatch(model -> system.predicted(model, metric).isPresent()))
            .toList();
    List<FilledColumn> figures = new ArrayList<>();
    figures.add(
        FilledColumn.of(
            Column.text("unit"), metrics, metric -> new Cell(stored.unit(metric), Tone.FAINT)));
    if (point.simulation().isPresent()) {
      figures.add(
          FilledColumn.of(
              Column.number("simulation"),
              metrics,
              metric -> ComparisonCells.simulated(system, metric, Numbers::estimate)));
    }
    for (String model : models) {
      String standing = standing(model, point.simulation().isEmpty());
      String title = model + (standing.isEmpty() ? "" : " (" + standing + ")");
      figures.add(
          FilledColumn.of(
              Column.number(title),
              metrics,
              metric -> ComparisonCells.predicted(system, model, metric)));
      figures.add(
          FilledColumn.of(
              Column.number("error"),
              metrics,
              metric -> ComparisonCells.error(system, model, metric)));
    }
    FilledColumn names =
        FilledColumn.of(Column.text("metric"), metrics, metric -> Cell.of(metric.label()));
    return TextTable.ofFilled(List.of(names), figures);
  }

  private TextTable modelTable(List<String> models) {
    List<FilledColumn> figures = new ArrayList<>();
    for (Metric metric : selection.metricsOr(Kind.SYSTEM.usualMetrics())) {
      figures.add(
          FilledColumn.of(
              Column.number(metric.label()),
              models,
              model -> ComparisonCells.predicted(system, model, metric)));
      figures.add(
          FilledColumn.of(
              Column.number("error"),
              models,
              model -> ComparisonCells.error(system, model, metric)));
    }
    figures.add(FilledColumn.of(Column.text(""), models, model -> Cell.of(standing(model, true))));
    return TextTable.ofFilled(
        List.of(FilledColumn.of(Column.text("model"), models, Cell::of)), figures);
  }

  private String standing(String name, boolean withTrust) {
    ModelResult model = Objects.requireNonNull(point.models().get(name));
    StringJoiner words = new StringJoiner(", ");
    if (model.fitted()) {
      words.add("fitted");
    } else if (model.exact()) {
      words.add("exact");
    }
    if (withTrust && system.isBest(name) && point.models().size() > 1) {
      words.add("trust most");
    }
    return words.toString();
  }

  private void writeParts(Kind kind) {
    List<Map<String, Object>> keys = SystemPart.keys(kind, point);
    if (keys.size() < 2 || !isWanted(kind)) {
      return;
    }
    List<ComparisonRow> rows =
        IntStream.range(0, keys.size())
            .mapToObj(i -> ComparisonRow.of(keys.get(i), point, new SystemPart(kind, i)))
            .toList();
    List<MetricColumns> columns =
        selection.metricsOr(kind.usualMetrics()).stream()
            .filter(metric -> rows.stream().anyMatch(row -> row.has(metric)))
            .map(metric -> new MetricColumns(metric, rows, stored, false))
            .toList();
    if (!columns.isEmpty()) {
      page.heading(kind.title());
      new ComparisonTable(page, List.copyOf(keys.get(0).keySet()), rows, columns).writeBriefly();
    }
  }

  private boolean isWanted(Kind kind) {
    return switch (kind) {
      case PROCESSOR, MODULE -> selection.details();
      // With one group on either side, the pairs would repeat the other side's groups.
      case PAIR ->
          Stream.of(Kind.PROCESSOR_GROUP, Kind.MEMORY_GROUP)
              .allMatch(side -> SystemPart.keys(side, point).size() > 1);
      default -> selection.group().isEmpty();
    };
  }
}
