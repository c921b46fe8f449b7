package org.contend.scenario.results;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.contend.core.metric.Metric;

/** The metrics' keys, worked out once: a large sweep asks for them millions of times. */
final class MetricLabels {

  private static final Map<Metric, String> LABELS = new EnumMap<>(Metric.class);
  private static final Map<String, Metric> METRICS = new HashMap<>();

  static {
    for (Metric metric : Metric.values()) {
      LABELS.put(metric, metric.label());
      METRICS.put(metric.label(), metric);
    }
  }

  private MetricLabels() {}

  static Optional<Metric> metric(String label) {
    return Optional.ofNullable(METRICS.get(label));
  }

  /** The figures as a JSON object. */
  static <V> Map<String, Object> tree(Map<Metric, V> figures, Function<V, Object> figure) {
    Map<String, Object> tree = new LinkedHashMap<>();
    figures.forEach((metric, value) -> tree.put(LABELS.get(metric), figure.apply(value)));
    return tree;
  }
}
