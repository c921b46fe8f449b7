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
    Fields point = Fields.of(tree);
    return new PointResult(
        Fields.of(point.required("variables")).tree(),
        point.optional("simulation").map(PointReader::simulation),
        point.byName("models", PointReader::model),
        point.byName("skipped", String::valueOf),
        point.optional("best_model").map(String::valueOf),
        point.optional("difference").map(PointReader::difference),
        point.optional("candidate").map(PointReader::candidate),
        point.optional("error").map(String::valueOf));
  }

  private static SimulationResult simulation(Object tree) {
    Fields result = Fields.of(tree);
    return new SimulationResult(
        result.whole("requests"),
        (int) result.whole("replications"),
        result.number("cycles"),
        result.number("warmup"),
        result.flag("converged"),
        figures(result, PointReader::estimate),
        result.list("wait_distribution", PointReader::bin),
        result.list("queue_distribution", PointReader::bin),
        result.byMetric("transient", series -> Fields.asList(series, PointReader::estimate)),
        result.list("starved", processor -> (int) Fields.asNumber(processor)),
        result.list("warnings", String::valueOf),
        result.byMetric("samples", series -> Fields.asList(series, Fields::asNumber)));
  }

  private static ModelResult model(Object tree) {
    Fields model = Fields.of(tree);
    return new ModelResult(
        model.flag("exact"),
        model.flag("fitted"),
        figures(model, PointReader::prediction),
        model.list("queue_distribution", PointReader::prediction),
        model.byMetric("transient", series -> Fields.asList(series, PointReader::prediction)),
        model.list("notes", String::valueOf));
  }

  private static Difference difference(Object tree) {
    Fields difference = Fields.of(tree);
    return new Difference(
        difference.required("baseline"), difference.byMetric("metrics", PointReader::change));
  }

  private static Candidate candidate(Object tree) {
    Fields candidate = Fields.of(tree);
    return new Candidate(
        candidate.number("cost"), verdict(candidate), candidate.list("checks", PointReader::check));
  }

  private static Candidate.Check check(Object tree) {
    Fields check = Fields.of(tree);
    Optional<Estimate> figure = check.optional("mean").map(mean -> estimate(tree));
    return new Candidate.Check(
        check.text("requirement"), check.number("limit"), figure, verdict(check));
  }

  private static Candidate.Outcome verdict(Fields judged) {
    return Candidate.Outcome.valueOf(judged.text("verdict").toUpperCase(Locale.ROOT));
  }

  private static <V> Figures<V> figures(Fields source, Function<Object, V> figure) {
    Function<Object, Map<Metric, V>> metrics = part -> Fields.of(part).byMetric("metrics", figure);
    Function<Object, Figures.Group<V>> group =
        part -> new Figures.Group<>(Fields.of(part).text("name"), metrics.apply(part));
    Function<Object, Figures.Pair<V>> pair =
        part -> {
          Fields names = Fields.of(part);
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
    Fields bin = Fields.of(tree);
    return new Bin(bin.number("from"), unbounded(bin, "to"), estimate(tree));
  }

  static Estimate estimate(Object tree) {
    Fields figure = Fields.of(tree);
    return new Estimate(figure.number("mean"), unbounded(figure, "half_width"));
  }

  private static Prediction prediction(Object tree) {
    Fields figure = Fields.of(tree);
    return new Prediction(figure.number("value"), figure.optionalNumber("error_percent"));
  }

  private static Difference.Change change(Object tree) {
    return new Difference.Change(estimate(tree), Fields.of(tree).optionalNumber("percent"));
  }

  private static double unbounded(Fields fields, String key) {
    return fields.optionalNumber(key).orElse(Double.POSITIVE_INFINITY);
  }
}
