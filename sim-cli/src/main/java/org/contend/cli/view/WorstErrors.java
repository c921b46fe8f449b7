package org.contend.cli.view;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.contend.cli.text.Numbers;
import org.contend.core.metric.Metric;

/** Each model's largest error in one metric, over all the rows of a sweep. */
final class WorstErrors {
  private final Metric metric;
  private final Map<String, Double> worst = new LinkedHashMap<>();
  private final Set<String> inexact = new HashSet<>();

  WorstErrors(Metric metric) {
    this.metric = metric;
  }

  void add(Row row) {
    for (String model : row.predicted().keySet()) {
      Cells.errorPercent(row, model, metric)
          .ifPresent(
              error -> worst.merge(model, error, (a, b) -> Math.abs(a) >= Math.abs(b) ? a : b));
      if (!row.isExact(model)) {
        inexact.add(model);
      }
    }
  }

  /** The models from the best to the worst; nothing if none has an error. */
  Optional<String> line() {
    String models =
        worst.entrySet().stream()
            .sorted(Comparator.comparingDouble(model -> Math.abs(model.getValue())))
            .map(
                model ->
                    model.getKey()
                        + (inexact.contains(model.getKey()) ? " " : " (exact) ")
                        + Numbers.signedPercent(model.getValue()))
            .collect(Collectors.joining(", "));
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of("Largest error in " + metric.label() + ": " + models + ".");
  }
}
