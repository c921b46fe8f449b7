package org.contend.cli.view.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.contend.cli.format.Numbers;
import org.contend.core.metric.Metric;

/** Each model's largest error in one metric, over all the rows of a sweep. */
final class WorstErrors {
  private final Metric metric;
  private final Map<String, Worst> byModel = new LinkedHashMap<>();
  private int rows;

  private record Worst(String model, double error, boolean exact, int rows) {
    Worst and(Worst other) {
      double larger = Math.abs(error) >= Math.abs(other.error) ? error : other.error;
      return new Worst(model, larger, exact && other.exact, rows + other.rows);
    }
  }

  WorstErrors(Metric metric) {
    this.metric = metric;
  }

  void add(ComparisonRow row) {
    rows += row.simulated(metric).filter(estimate -> estimate.mean() != 0).isPresent() ? 1 : 0;
    for (String model : row.predicted().keySet()) {
      ComparisonCells.errorPercent(row, model, metric)
          .ifPresent(
              error ->
                  byModel.merge(model, new Worst(model, error, row.isExact(model), 1), Worst::and));
    }
  }

  /** From the best model to the worst; those that answered only some rows come last. */
  Optional<String> line() {
    String models =
        byModel.values().stream()
            .sorted(
                Comparator.comparing((Worst worst) -> worst.rows() < rows)
                    .thenComparingDouble(worst -> Math.abs(worst.error())))
            .map(this::text)
            .collect(Collectors.joining(", "));
    return byModel.isEmpty()
        ? Optional.empty()
        : Optional.of("Largest error in " + metric.label() + ": " + models + ".");
  }

  private String text(Worst worst) {
    StringJoiner remarks = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (worst.exact()) {
      remarks.add("exact");
    }
    if (worst.rows() < rows) {
      remarks.add(Numbers.count(worst.rows()) + " of " + Numbers.count(rows));
    }
    return worst.model() + " " + Numbers.signedPercent(worst.error()) + remarks;
  }
}
