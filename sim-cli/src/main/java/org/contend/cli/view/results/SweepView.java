package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.view.StoredScenario;
import org.contend.cli.view.sizing.SizingPage;
import org.contend.core.metric.Metric;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.PointResult;

/** A sweep, a transient or both, as one table. */
final class SweepView {
  /** A longer table is written in pieces of this many rows, and never held whole. */
  private static final int ROWS_AT_ONCE = 5000;

  private static final List<Metric> EXTRAS =
      List.of(Metric.THROUGHPUT, Metric.WAIT, Metric.MEMORY_UTILIZATION, Metric.ARRIVALS);

  private final Page page;
  private final StoredScenario stored;
  private final Selection selection;
  private final ModelRemarks remarks = new ModelRemarks();
  private final Map<Metric, WorstErrors> worst = new EnumMap<>(Metric.class);
  private final Set<String> legend = new LinkedHashSet<>();
  private final Set<String> shownModels = new HashSet<>();
  private final List<String> hints = new ArrayList<>();
  private boolean isTransient;
  private int starvedPoints;
  private int failedPoints;

  SweepView(Page page, StoredScenario stored, Selection selection) {
    this.page = page;
    this.stored = stored;
    this.selection = selection;
  }

  void write(List<PointResult> points) {
    List<ComparisonRow> rows = new ArrayList<>();
    boolean whole = true;
    for (PointResult point : points) {
      if (SizingPage.isUntried(point)) {
        continue;
      }
      if (rows.size() >= ROWS_AT_ONCE) {
        whole = false;
        writeRows(rows, false);
        rows = new ArrayList<>();
      }
      rows.addAll(rowsOf(point));
      remarks.add(point);
      failedPoints += point.error().isPresent() ? 1 : 0;
      starvedPoints +=
          point.simulation().filter(run -> !run.starved().isEmpty()).isPresent() ? 1 : 0;
    }
    writeRows(rows, whole);
    List<String> items = new ArrayList<>();
    if (!legend.isEmpty()) {
      items.add(String.join(" ", legend));
    }
    worst.values().forEach(errors -> errors.line().ifPresent(items::add));
    if (failedPoints > 0) {
      items.add(
          Numbers.count(failedPoints, "point") + " failed, wholly or in part: see the errors.");
    }
    if (starvedPoints > 0) {
      items.add(
          "At "
              + Numbers.count(starvedPoints, "point")
              + ", some processors starved; their wait is in no figure.");
    }
    items.addAll(remarks.lines(shownModels::contains, selection.details()));
    hints.stream().distinct().forEach(items::add);
    page.items(items);
  }

  private List<ComparisonRow> rowsOf(PointResult point) {
    List<ComparisonRow> cycles = ComparisonRow.byCycle(point);
    isTransient |= !cycles.isEmpty();
    if (!cycles.isEmpty()) {
      return cycles;
    }
    SystemPart part = SystemPart.selected(selection, point);
    return List.of(ComparisonRow.of(point.variables(), point, part));
  }

  private void writeRows(List<ComparisonRow> rows, boolean whole) {
    List<Metric> metrics = selection.metricsOr(usualMetrics(rows));
    List<String> keys = keys(rows, whole);
    boolean paired =
        selection.group().isEmpty()
            && rows.stream().anyMatch(row -> row.point().difference().isPresent());
    if (rows.stream().anyMatch(row -> row.point().simulated())) {
      legend.add("± is the " + stored.interval() + ".");
    }
    if (paired) {
      stored
          .baseline()
          .ifPresent(
              baseline ->
                  legend.add(
                      "Differences are from " + baseline + ", paired on common random numbers."));
    }

    for (Metric metric : metrics) {
      if (rows.stream().noneMatch(row -> row.has(metric))) {
        legend.add("There is no figure for " + metric.label() + ".");
      }
      rows.forEach(worst.computeIfAbsent(metric, WorstErrors::new)::add);
    }
    GridView grids = new GridView(page, stored, rows);
    if (whole && !paired && !isTransient && !selection.rows() && grids.write(keys, metrics)) {
      shownModels.addAll(grids.models());
      legend.addAll(ComparisonCells.legend(rows, metrics, true));
      legend.addAll(grids.legend());
      hints.add("--rows gives each point a row, with the models side by side.");
      return;
    }
    legend.addAll(ComparisonCells.legend(rows, metrics, false));
    List<MetricColumns> columns =
        metrics.stream().map(metric -> new MetricColumns(metric, rows, stored, paired)).toList();
    List<FilledColumn> extras =
        EXTRAS.stream()
            .filter(metric -> selection.metrics().isEmpty() && !metrics.contains(metric))
            .filter(
                metric ->
                    (isTransient || metric != Metric.MEMORY_UTILIZATION)
                        && rows.stream().anyMatch(row -> row.has(metric)))
            .map(metric -> MetricColumns.brief(metric, rows, stored))
            .toList();
    Set<String> shown = new ComparisonTable(page, keys, rows, columns).write(extras);
    shownModels.addAll(shown);
    if (!columns.stream().allMatch(metric -> shown.containsAll(metric.models()))) {
      hints.add(
          "The table has no room for more models: choose some with `models`, or use --format csv.");
    }
  }

  private List<Metric> usualMetrics(List<ComparisonRow> rows) {
    if (isTransient) {
      return List.of(Metric.QUEUE_LENGTH);
    }
    if (rows.stream().anyMatch(row -> row.has(Metric.SLOWDOWN))) {
      return List.of(Metric.COMPLETION_TIME, Metric.SLOWDOWN, Metric.THROUGHPUT);
    }
    List<Metric> precise = stored.preciseMetrics();
    return precise.isEmpty() ? List.of(Metric.THROUGHPUT) : precise;
  }

  /** The variables that tell the rows apart. Those that never change are stated once instead. */
  private List<String> keys(List<ComparisonRow> rows, boolean whole) {
    Set<String> names = new LinkedHashSet<>();
    rows.forEach(row -> names.addAll(row.keys().keySet()));
    Map<String, Object> constant = new LinkedHashMap<>(rows.get(0).keys());
    rows.forEach(row -> constant.entrySet().retainAll(row.keys().entrySet()));
    if (whole && constant.size() < names.size() && !constant.isEmpty()) {
      names.removeAll(constant.keySet());
      legend.add("In every row, " + ValueText.place(constant) + ".");
    }
    return List.copyOf(names);
  }
}
