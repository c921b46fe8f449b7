package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.view.StoredScenario;
import org.contend.cli.view.sizing.SizingPage;
import org.contend.core.metric.Metric;
import org.contend.scenario.ask.ScopedMetric;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.PointResult;

/** A sweep, a transient or both, as one table. */
final class SweepView {
  /** A longer table is written in pieces of this many rows, and never held whole. */
  private static final int ROWS_AT_ONCE = 5000;

  private static final int MOST_MODELS = 3;

  private static final List<Metric> OF_TRANSIENTS =
      List.of(Metric.THROUGHPUT, Metric.MEMORY_UTILIZATION, Metric.ARRIVALS);

  private final Page page;
  private final StoredScenario stored;
  private final Selection selection;
  private final List<Metric> telling;
  private final ModelRemarks remarks;
  private final Map<Metric, WorstErrors> worst = new EnumMap<>(Metric.class);
  private final Set<String> legend = new LinkedHashSet<>();
  private final Set<String> shownModels = new HashSet<>();

  private final List<String> hints = new ArrayList<>();
  private boolean isTransient;
  private int starvedPoints;
  private int failedPoints;

  /** Takes the metrics that the finding is about, which the table should bear out. */
  SweepView(Page page, StoredScenario stored, Selection selection, List<Metric> telling) {
    this.telling = telling;
    this.page = page;
    this.stored = stored;
    this.selection = selection;
    this.remarks = new ModelRemarks(selection.details());
  }

  /**
   * Reads each point once, and shows it to the reader. Once all are read, and so before the table
   * unless that comes in pieces, it has the summary written.
   */
  void write(List<PointResult> points, Consumer<PointResult> reader, Runnable summary) {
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
      reader.accept(point);
      remarks.add(point, model -> showsAllModels() || point.bestModel().equals(Optional.of(model)));
      failedPoints += point.error().isPresent() ? 1 : 0;
      starvedPoints +=
          point.simulation().filter(run -> !run.starved().isEmpty()).isPresent() ? 1 : 0;
    }
    if (whole) {
      summary.run();
    }
    writeRows(rows, whole);
    if (!whole) {
      summary.run();
    }
    List<String> items = new ArrayList<>();
    if (!legend.isEmpty()) {
      items.add(String.join(" ", legend));
    }
    worst.values().forEach(errors -> errors.line(!stored.namesModels()).ifPresent(items::add));
    if (failedPoints > 0) {
      items.add(
          Numbers.count(failedPoints, "point") + " failed, wholly or in part: see the errors.");
    }
    if (starvedPoints > 0) {
      items.add(
          "At "
              + Numbers.count(starvedPoints, "point")
              + ", some processors starved; their waiting is in the mean wait, but in no"
              + " percentile.");
    }
    items.addAll(remarks.lines(shownModels::contains, showsAllModels()));
    if (!selection.details()) {
      hints.add("More with --details.");
    }
    if (!hints.isEmpty()) {
      items.add(hints.stream().distinct().collect(Collectors.joining(" ")));
    }
    page.items(items);
  }

  private List<ComparisonRow> rowsOf(PointResult point) {
    List<ComparisonRow> cycles = ComparisonRow.byCycle(point);
    isTransient |= !cycles.isEmpty();
    if (!cycles.isEmpty()) {
      return cycles;
    }
    if (!selection.metrics().isEmpty() && ScopedMetric.OF_STAGES.containsAll(selection.metrics())) {
      List<ComparisonRow> stages =
          ComparisonRow.byPart(point.variables(), point, SystemPart.Kind.STAGE);
      if (!stages.isEmpty()) {
        return stages;
      }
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
    List<Metric> extras = extras(rows, metrics);
    if (whole
        && !paired
        && !isTransient
        && !selection.rows()
        && grids.write(keys, metrics, extras)) {
      shownModels.addAll(grids.models());
      legend.addAll(ComparisonCells.legend(rows, metrics, true));
      legend.addAll(grids.legend());
      hints.add("--rows gives each point a row, with the models side by side.");
      return;
    }
    legend.addAll(ComparisonCells.legend(rows, metrics, false));
    List<MetricColumns> columns = new ArrayList<>();
    for (Metric metric : metrics) {
      columns.add(new MetricColumns(metric, rows, stored, paired, models(rows, metric)));
    }
    List<FilledColumn> brief = new ArrayList<>();
    for (Metric metric : extras) {
      if (paired && !isTransient && telling.contains(metric)) {
        columns.add(new MetricColumns(metric, rows, stored, true, List.of()));
      } else {
        brief.add(MetricColumns.brief(metric, rows, stored));
      }
    }
    Set<String> shown =
        new ComparisonTable(page, keys, rows, columns).write(brief, ranksModels(rows));
    shownModels.addAll(shown);
    if (!ranksModels(rows) && !columns.stream().allMatch(it -> shown.containsAll(it.models()))) {
      hints.add(
          "The table has no room for more models: choose some with `models`, or use --format csv.");
    }
  }

  private List<String> models(List<ComparisonRow> rows, Metric metric) {
    List<String> all = MetricColumns.models(rows, metric);
    return showsAllModels()
        ? all
        : EqualModels.among(all, rows, List.of(metric)).stream()
            .map(EqualModels::name)
            .limit(ranksModels(rows) ? MOST_MODELS : all.size())
            .toList();
  }

  private boolean showsAllModels() {
    return stored.namesModels() || selection.details();
  }

  /** Whether the line of largest errors is enough for the lesser of all the models that apply. */
  private boolean ranksModels(List<ComparisonRow> rows) {
    return !showsAllModels() && rows.stream().anyMatch(row -> row.point().simulated());
  }

  /** The further metrics that are shown without their models, where there is room. */
  private List<Metric> extras(List<ComparisonRow> rows, List<Metric> shown) {
    List<Metric> usual =
        stored.discards() ? List.of(Metric.THROUGHPUT) : SystemPart.Kind.SYSTEM.usualMetrics();
    return Stream.concat(telling.stream(), (isTransient ? OF_TRANSIENTS : usual).stream())
        .distinct()
        .filter(metric -> selection.metrics().isEmpty() && !shown.contains(metric))
        .filter(metric -> rows.stream().anyMatch(row -> row.has(metric)))
        .toList();
  }

  private List<Metric> usualMetrics(List<ComparisonRow> rows) {
    if (isTransient) {
      return List.of(Metric.QUEUE_LENGTH);
    }
    List<Metric> metrics = new ArrayList<>(stored.preciseMetrics());
    if (rows.stream().anyMatch(row -> row.has(Metric.SLOWDOWN))) {
      metrics =
          new ArrayList<>(List.of(Metric.COMPLETION_TIME, Metric.SLOWDOWN, Metric.THROUGHPUT));
    } else if (metrics.isEmpty()) {
      metrics.add(Metric.THROUGHPUT);
    }
    if (!metrics.contains(Metric.MISS_RATE)
        && rows.stream().anyMatch(row -> row.has(Metric.MISS_RATE))) {
      metrics.add(Metric.MISS_RATE);
    }
    return metrics;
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
