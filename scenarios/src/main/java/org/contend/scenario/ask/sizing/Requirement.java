package org.contend.scenario.ask.sizing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.Point;
import org.contend.scenario.ask.ScopedMetric;
import org.contend.scenario.read.tree.Spelling;

/**
 * A bound on a metric, such as {@code wait <= 0.25} or {@code gpu.throughput >= 0.9 * $N}.
 *
 * @param quantity what is bounded
 * @param relation one of {@code <=}, {@code <}, {@code >=}, {@code >}
 * @param limit arithmetic on the sweep's variables
 */
record Requirement(ScopedMetric quantity, String relation, String limit) {

  static final String KEY = "require";

  /** Results have ten digits, so a figure of exactly a third must count as equal to {@code 1/3}. */
  private static final double LAST_DIGIT = 1e-9;

  /** Any other metric gains when a request is dropped in place of waiting. */
  private static final Set<Metric> COUNT_EVERY_REQUEST =
      Set.of(
          Metric.THROUGHPUT,
          Metric.BANDWIDTH,
          Metric.ACCEPTANCE,
          Metric.DISCARD_RATE,
          Metric.MEMORY_UTILIZATION,
          Metric.BUS_UTILIZATION,
          Metric.FAIRNESS,
          Metric.BIDS_LOST,
          Metric.BIDS_HELD);

  private static final Pattern FORM = Pattern.compile("([^<>=]+)(<=|>=|<|>)([^<>=]+)");

  static Requirement parse(String text) {
    Matcher parts = FORM.matcher(text.replace("≤", "<=").replace("≥", ">=").strip());
    Require.that(
        parts.matches(),
        KEY,
        "\""
            + text
            + "\" must be a metric, then <=, <, >= or >, then a limit, as in 'wait <= 0.5'");
    String name = parts.group(1).strip();
    int dot = name.lastIndexOf('.');
    String written = name.substring(dot + 1);
    List<String> known = Stream.of(Metric.values()).map(Metric::label).toList();
    Metric metric =
        Optional.ofNullable(Spelling.match(written, known))
            .flatMap(Metric::labelled)
            .orElseThrow(
                () -> new InvalidValueException(KEY, Spelling.unknown("metric", written, known)));
    Optional<String> group = dot > 0 ? Optional.of(name.substring(0, dot)) : Optional.empty();
    return new Requirement(new ScopedMetric(metric, group), parts.group(2), parts.group(3).strip());
  }

  String text() {
    String prefix = quantity.group().map(group -> group + ".").orElse("");
    return prefix + quantity.metric().label() + " " + relation + " " + limit;
  }

  /** Why a run of the system cannot be held to this. */
  Optional<String> misfit(Multiprocessor system) {
    ScopedMetric named =
        coversStages() ? new ScopedMetric(quantity.metric(), Optional.of("stage-1")) : quantity;
    return named.misfit(system).map(InvalidValueException::problem);
  }

  /** The figures that must all keep the limit: one, or that of each stage if none is named. */
  <V> List<V> figuresIn(Figures<V> figures) {
    return coversStages()
        ? figures.stages().stream()
            .flatMap(stage -> Stream.ofNullable(stage.get(quantity.metric())))
            .toList()
        : quantity.in(figures).stream().toList();
  }

  private boolean coversStages() {
    return quantity.group().isEmpty() && ScopedMetric.OF_STAGES.contains(quantity.metric());
  }

  double limitAt(Point point) {
    return Goal.evaluate(KEY, limit, point);
  }

  /** Refuses a percentage without its sign, and one of a metric that is no share of anything. */
  void checkUnit(double leastLimit) {
    Metric metric = quantity.metric();
    boolean share = List.of("share", "index").contains(metric.unit());
    Require.that(
        !share || leastLimit <= 1,
        KEY,
        "\"%s\": %s lies between 0 and 1. Write %s%% or %s"
            .formatted(
                text(), metric.label(), Require.show(leastLimit), Require.show(leastLimit / 100)));
    Require.that(
        share || metric == Metric.SLOWDOWN || !limit.endsWith("%") || limit.contains("$"),
        KEY,
        "\"%s\": %s is counted in %s. Write %s, or say what it is a share of, as in %s * $N"
            .formatted(text(), metric.label(), metric.unit(), Require.show(leastLimit), limit));
  }

  /** Whether the figure looks better for the requests that this run threw away. */
  boolean isFlatteredByDiscards(Figures<Estimate> figures) {
    return !COUNT_EVERY_REQUEST.contains(quantity.metric())
        && new ScopedMetric(Metric.DISCARD_RATE, quantity.group())
            .in(figures)
            .or(() -> Optional.ofNullable(figures.metrics().get(Metric.DISCARD_RATE)))
            .filter(rate -> rate.mean() > 0)
            .isPresent();
  }

  boolean holds(double value, double bound) {
    boolean equal = Math.abs(value - bound) <= LAST_DIGIT * Math.abs(bound);
    return equal ? relation.endsWith("=") : margin(value, bound) > 0;
  }

  /** How far the value lies within the bound, as a share of it; negative beyond. */
  double margin(double value, double bound) {
    double room = relation.startsWith("<") ? bound - value : value - bound;
    return room / (bound == 0 ? 1 : Math.abs(bound));
  }
}
