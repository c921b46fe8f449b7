package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.Numbers;
import org.contend.cli.view.StoredScenario;
import org.contend.core.metric.Metric;

/** The columns that can show one metric: the simulation, its paired difference, and the models. */
final class MetricColumns {
  private final Metric metric;
  private final String heading;
  private final List<ComparisonRow> rows;
  private final List<FilledColumn> simulation = new ArrayList<>();
  private final List<FilledColumn> difference = new ArrayList<>();
  private final List<FilledColumn> briefDifference = new ArrayList<>();
  private final List<FilledColumn> values = new ArrayList<>();
  private final List<FilledColumn> errors = new ArrayList<>();
  private final boolean simulated;

  MetricColumns(
      Metric metric,
      List<ComparisonRow> rows,
      StoredScenario stored,
      boolean paired,
      List<String> models) {
    this.metric = metric;
    this.heading = stored.title(metric);
    this.rows = rows;
    this.simulated = rows.stream().anyMatch(row -> row.point().simulated());
    // Where every point failed, this is the column that says so.
    if (simulated || models.isEmpty()) {
      simulation.add(
          column(
              simulated ? "simulation" : "",
              row -> ComparisonCells.simulated(row, metric, Numbers::estimate)));
    }
    if (paired) {
      difference.add(column("difference", row -> ComparisonCells.difference(row, metric)));
      difference.add(column("in %", row -> ComparisonCells.differencePercent(row, metric)));
      briefDifference.add(
          rows.stream().allMatch(row -> ComparisonCells.percentSuffices(row, metric))
              ? column("change in %", row -> ComparisonCells.differencePercent(row, metric))
              : difference.get(0));
    }
    for (String model : models) {
      values.add(
          column(
              model,
              row ->
                  simulated
                      ? ComparisonCells.predicted(row, model, metric)
                      : ComparisonCells.solved(row, model, metric)));
      errors.add(column("error", row -> ComparisonCells.error(row, model, metric)));
    }
  }

  /** The models that predict the metric: those to trust first, then those that answer most rows. */
  static List<String> models(List<ComparisonRow> rows, Metric metric) {
    Map<String, Long> rank = new LinkedHashMap<>();
    for (ComparisonRow row : rows) {
      for (String model : row.predicted().keySet()) {
        if (row.predicted(model, metric).isPresent()) {
          rank.merge(model, row.isBest(model) ? rows.size() + 1L : 1, Long::sum);
        }
      }
    }
    return rank.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** One column that gives the metric briefly. */
  static FilledColumn brief(Metric metric, List<ComparisonRow> rows, StoredScenario stored) {
    boolean simulated = rows.stream().anyMatch(row -> row.point().simulated());
    return FilledColumn.of(
        Column.number(simulated ? "simulation" : "best model").under(stored.title(metric)),
        rows,
        row ->
            simulated
                ? ComparisonCells.simulated(row, metric, Numbers::estimate)
                : ComparisonCells.best(row, metric));
  }

  List<String> models() {
    return values.stream().map(filled -> filled.column().title()).toList();
  }

  boolean isPaired() {
    return !difference.isEmpty();
  }

  /** The simulation, and the first so many models by figure and error. */
  List<FilledColumn> inFull(int models) {
    List<FilledColumn> columns = new ArrayList<>(simulation);
    columns.addAll(difference);
    for (int i = 0; i < Math.min(models, values.size()); i++) {
      columns.add(values.get(i));
      columns.add(errors.get(i));
    }
    return columns;
  }

  /** The simulation, with its difference in one column. */
  List<FilledColumn> simulationBriefly() {
    return Stream.concat(simulation.stream(), briefDifference.stream()).toList();
  }

  /** One column for each of the first so many models: its error, or without any its figure. */
  List<FilledColumn> modelsBriefly(int models) {
    List<FilledColumn> columns = new ArrayList<>();
    for (int i = 0; i < Math.min(models, values.size()); i++) {
      Column error =
          Column.number(values.get(i).column().title()).under("error in " + metric.label());
      columns.add(simulated ? errors.get(i).headed(error) : values.get(i));
    }
    return columns;
  }

  private FilledColumn column(String title, Function<ComparisonRow, Cell> cell) {
    return FilledColumn.of(Column.number(title).under(heading), rows, cell);
  }
}
