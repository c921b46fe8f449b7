package org.contend.scenario.results;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.jspecify.annotations.Nullable;

/** Reads what {@link PointWriter} laid out. Keys that a later version added are ignored. */
final class PointReader {

  private PointReader() {}

  static PointResult point(@Nullable Object tree) {
    JsonObject point = JsonObject.of(tree);
    return new PointResult(
        JsonObject.of(point.required("variables")).tree(),
        point.optional("simulation").map(PointReader::simulation),
        point.byName("models", PointReader::model),
        point.byName("skipped", String::valueOf),
        point.optional("best_model").map(String::valueOf),
        point.optional("difference").map(PointReader::difference),
        point.optional("candidate").map(PointReader::candidate),
        point.optional("error").map(String::valueOf));
  }

  private static SimulationResult simulation(Object tree) {
    JsonObject result = JsonObject.of(tree);
    return new SimulationResult(
        result.whole("requests"),
        (int) result.whole("replications"),
        result.number("cycles"),
        result.number("warmup"),
        result.flag("converged"),
        figures(result, PointReader::estimate),
        result.list("wait_distribution", PointReader::bin),
        result.list("queue_distribution", PointReader::bin),
        result.byMetric("transient", series -> JsonObject.asList(series, PointReader::estimate)),
        result.list("starved", processor -> (int) JsonObject.asNumber(processor)),
        result.list("warnings", String::valueOf),
        result.byMetric("samples", series -> JsonObject.asList(series, JsonObject::asNumber)));
  }

  private static ModelResult model(Object tree) {
    JsonObject model = JsonObject.of(tree);
    return new ModelResult(
        model.flag("exact"),
        model.flag("fitted"),
        figures(model, PointReader::prediction),
        model.list("queue_distribution", PointReader::prediction),
        model.byMetric("transient", series -> JsonObject.asList(series, PointReader::prediction)),
        model.list("notes", String::valueOf));
  }

  private static Difference difference(Object tree) {
    JsonObject difference = JsonObject.of(tree);
    return new Difference(
        difference.required("baseline"), difference.byMetric("metrics", PointReader::change));
  }

  private static Candidate candidate(Object tree) {
    JsonObject candidate = JsonObject.of(tree);
    return new Candidate(
        candidate.number("cost"), verdict(candidate), candidate.list("checks", PointReader::check));
  }

  private static Candidate.Check check(Object tree) {
    JsonObject check = JsonObject.of(tree);
    Optional<Estimate> figure = check.optional("mean").map(mean -> estimate(tree));
    return new Candidate.Check(
        check.text("requirement"), check.number("limit"), figure, verdict(check));
  }

  private static Candidate.Outcome verdict(JsonObject judged) {
    return Candidate.Outcome.valueOf(judged.text("verdict").toUpperCase(Locale.ROOT));
  }

  private static <V> Figures<V> figures(JsonObject source, Function<Object, V> figure) {
    Function<Object, Map<Metric, V>> metrics =
        part -> JsonObject.of(part).byMetric("metrics", figure);
    Function<Object, Figures.Group<V>> group =
        part -> new Figures.Group<>(JsonObject.of(part).text("name"), metrics.apply(part));
    Function<Object, Figures.Pair<V>> pair =
        part -> {
          JsonObject names = JsonObject.of(part);
          return new Figures.Pair<>(
              names.text("processor_group"), names.text("memory_group"), metrics.apply(part));
        };
    return new Figures<>(
        source.byMetric("metrics", figure),
        source.list("processor_groups", group),
        source.list("memory_groups", group),
        source.list("pairs", pair),
        source.list("processors", metrics),
        source.list("modules", metrics));
  }

  private static Bin bin(Object tree) {
    JsonObject bin = JsonObject.of(tree);
    return new Bin(bin.number("from"), unbounded(bin, "to"), estimate(tree));
  }

  static Estimate estimate(Object tree) {
    JsonObject figure = JsonObject.of(tree);
    return new Estimate(figure.number("mean"), unbounded(figure, "half_width"));
  }

  private static Prediction prediction(Object tree) {
    JsonObject figure = JsonObject.of(tree);
    return new Prediction(figure.number("value"), figure.optionalNumber("error_percent"));
  }

  private static Difference.Change change(Object tree) {
    return new Difference.Change(estimate(tree), JsonObject.of(tree).optionalNumber("percent"));
  }

  private static double unbounded(JsonObject object, String key) {
    return object.optionalNumber(key).orElse(Double.POSITIVE_INFINITY);
  }
}
