package org.contend.scenario.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;

/** Lays a point out as in {@code results.json}. {@link PointReader} is its inverse. */
final class PointWriter {

  private PointWriter() {}

  /** The point as a tree; only the store wants the samples behind the estimates. */
  static Map<String, Object> tree(PointResult point, boolean withSamples) {
    Map<String, Object> models = new LinkedHashMap<>();
    point.models().forEach((name, model) -> models.put(name, model(model)));

    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("variables", point.variables());
    point.error().ifPresent(cause -> tree.put("error", cause));
    point.candidate().ifPresent(candidate -> tree.put("candidate", candidate(candidate)));
    point.simulation().ifPresent(result -> tree.put("simulation", simulation(result, withSamples)));
    point.difference().ifPresent(difference -> tree.put("difference", difference(difference)));
    tree.put("models", models);
    point.bestModel().ifPresent(name -> tree.put("best_model", name));
    tree.put("skipped", point.skipped());
    return tree;
  }

  private static Object simulation(SimulationResult result, boolean withSamples) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("requests", result.requests());
    tree.put("replications", result.replications());
    tree.put("cycles", SignificantDigits.round(result.cycles()));
    tree.put("warmup", SignificantDigits.round(result.warmup()));
    tree.put("converged", result.converged());
    putFigures(tree, result.figures(), PointWriter::estimate);
    putList(tree, "wait_distribution", result.waitDistribution(), PointWriter::bin);
    putList(tree, "queue_distribution", result.queueDistribution(), PointWriter::bin);
    putSeries(tree, "transient", result.byCycle(), PointWriter::estimate);
    putList(tree, "starved", result.starved(), processor -> processor);
    putList(tree, "warnings", result.warnings(), warning -> warning);
    if (withSamples) {
      putSeries(tree, "samples", result.samples(), sample -> sample);
    }
    return tree;
  }

  private static Object model(ModelResult model) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("exact", model.exact());
    if (model.fitted()) {
      tree.put("fitted", true);
    }
    putFigures(tree, model.figures(), PointWriter::prediction);
    List<Prediction> shares = model.queueDistribution();
    List<Integer> lengths = IntStream.range(0, shares.size()).boxed().toList();
    putList(tree, "queue_distribution", lengths, k -> bar(k, k + 1, prediction(shares.get(k))));
    putSeries(tree, "transient", model.byCycle(), PointWriter::prediction);
    putList(tree, "notes", model.notes(), note -> note);
    return tree;
  }

  private static Object difference(Difference difference) {
    return object(
        "baseline",
        difference.baseline(),
        "metrics",
        MetricLabels.tree(difference.metrics(), PointWriter::change));
  }

  private static Object candidate(Candidate candidate) {
    Map<String, Object> tree =
        object(
            "cost",
            SignificantDigits.round(candidate.cost()),
            "verdict",
            candidate.verdict().label());
    putList(tree, "checks", candidate.checks(), PointWriter::check);
    return tree;
  }

  private static Object check(Candidate.Check check) {
    Map<String, Object> tree =
        object("requirement", check.requirement(), "limit", SignificantDigits.round(check.limit()));
    check.figure().ifPresent(figure -> tree.putAll(estimate(figure)));
    tree.put("verdict", check.verdict().label());
    return tree;
  }

  private static <V> void putFigures(
      Map<String, Object> tree, Figures<V> figures, Function<V, Object> figure) {
    Function<Figures.Group<V>, Object> group =
        part -> object("name", part.name(), "metrics", MetricLabels.tree(part.metrics(), figure));
    Function<Figures.Pair<V>, Object> pair =
        part -> {
          Map<String, Object> entry =
              object("processor_group", part.processorGroup(), "memory_group", part.memoryGroup());
          entry.put("metrics", MetricLabels.tree(part.metrics(), figure));
          return entry;
        };
    Function<Map<Metric, V>, Object> unit =
        part -> Map.of("metrics", MetricLabels.tree(part, figure));
    tree.put("metrics", MetricLabels.tree(figures.metrics(), figure));
    putList(tree, "processor_groups", figures.processorGroups(), group);
    putList(tree, "memory_groups", figures.memoryGroups(), group);
    putList(tree, "pairs", figures.pairs(), pair);
    putList(tree, "processors", figures.processors(), unit);
    putList(tree, "modules", figures.modules(), unit);
  }

  private static <V> void putSeries(
      Map<String, Object> tree,
      String key,
      Map<Metric, List<V>> series,
      Function<V, Object> figure) {
    if (!series.isEmpty()) {
      tree.put(key, MetricLabels.tree(series, values -> values.stream().map(figure).toList()));
    }
  }

  private static <V> void putList(
      Map<String, Object> tree, String key, List<V> values, Function<V, Object> element) {
    if (!values.isEmpty()) {
      tree.put(key, values.stream().map(element).toList());
    }
  }

  private static Object bin(Bin bin) {
    return bar(bin.from(), bin.to(), estimate(bin.share()));
  }

  private static Object bar(double from, double to, Map<String, Object> share) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("from", SignificantDigits.round(from));
    putFinite(tree, "to", to);
    tree.putAll(share);
    return tree;
  }

  static Map<String, Object> estimate(Estimate estimate) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("mean", SignificantDigits.round(estimate.mean()));
    putFinite(tree, "half_width", estimate.halfWidth());
    return tree;
  }

  private static Map<String, Object> prediction(Prediction prediction) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("value", SignificantDigits.round(prediction.value()));
    prediction.errorPercent().ifPresent(error -> putFinite(tree, "error_percent", error));
    return tree;
  }

  private static Object change(Difference.Change change) {
    Map<String, Object> tree = estimate(change.estimate());
    change.percent().ifPresent(percent -> putFinite(tree, "percent", percent));
    return tree;
  }

  private static void putFinite(Map<String, Object> tree, String key, double value) {
    if (Double.isFinite(value)) {
      tree.put(key, SignificantDigits.round(value));
    }
  }

  private static Map<String, Object> object(
      String key, Object value, String nextKey, Object nextValue) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put(key, value);
    tree.put(nextKey, nextValue);
    return tree;
  }
}
