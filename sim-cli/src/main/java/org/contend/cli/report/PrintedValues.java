package org.contend.cli.report;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.Results;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableEntry;

/** The values that a paper prints for the whole system, to be marked on our curves. */
final class PrintedValues {
  private final Map<Map<String, Object>, Map<Metric, Double>> byPoint = new HashMap<>();

  PrintedValues(Results results) {
    for (ComparedFigure figure : results.published().map(Reproduction::figures).orElse(List.of())) {
      if (figure.group().isEmpty()) {
        figure.entries().forEach(entry -> add(figure.metric(), entry));
      }
    }
  }

  Map<Metric, Double> at(Map<String, Object> variables) {
    return byPoint.getOrDefault(variables, Map.of());
  }

  private void add(Metric metric, TableEntry entry) {
    entry
        .printedValue()
        .ifPresent(
            value ->
                byPoint
                    .computeIfAbsent(entry.variables(), unused -> new EnumMap<>(Metric.class))
                    .putIfAbsent(metric, value));
  }
}
