package org.contend.cli.view.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.contend.cli.format.Numbers;
import org.contend.cli.view.StoredScenario;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.Difference;
import org.contend.scenario.results.PointResult;

/** What the compared variable changes, over all the points that have a baseline. */
final class PairedFinding {
  /** With more values than this, one sentence covers them all. */
  private static final int MOST_VALUES = 3;

  /** An interval within this share of a change moves only the last of its three digits. */
  private static final double NARROW = 0.01;

  private final StoredScenario stored;
  private final List<Metric> metrics;
  private final String variable;
  private final Map<String, Map<Metric, Changes>> byValue = new LinkedHashMap<>();
  private final Map<Metric, Changes> overall = new LinkedHashMap<>();

  /** The range of some changes in percent, and whether any of them can be told from 0. */
  private record Changes(Estimate least, Estimate most, boolean real) {

    Changes and(Changes other) {
      return new Changes(
          other.least.mean() < least.mean() ? other.least : least,
          other.most.mean() > most.mean() ? other.most : most,
          real || other.real);
    }
  }

  PairedFinding(StoredScenario stored, List<Metric> metrics) {
    this.stored = stored;
    this.metrics = metrics;
    this.variable = stored.tree().text("compare", "variable").orElse("");
  }

  void add(PointResult point) {
    for (Metric metric : metrics) {
      point
          .difference()
          .map(difference -> difference.metrics().get(metric))
          .filter(change -> change.percent().isPresent())
          .filter(any -> Answer.of(point).filter(answer -> answer.isEmptied(metric)).isEmpty())
          .ifPresent(change -> add(point, metric, change));
    }
  }

  private void add(PointResult point, Metric metric, Difference.Change change) {
    boolean real = !change.estimate().contains(0);
    // The sign of mere noise would suggest an effect in the other direction.
    Estimate percent = real ? change.inPercent().orElseThrow() : new Estimate(0, 0);
    Changes one = new Changes(percent, percent, real);
    overall.merge(metric, one, Changes::and);
    if (byValue.size() <= MOST_VALUES) {
      String value = ValueText.text(point.variables().getOrDefault(variable, ""));
      byValue.computeIfAbsent(value, any -> new LinkedHashMap<>()).merge(metric, one, Changes::and);
    }
  }

  List<String> sentences() {
    if (byValue.size() > MOST_VALUES) {
      return List.of(sentence("another value", overall));
    }
    return byValue.entrySet().stream()
        .map(entry -> sentence(entry.getKey(), entry.getValue()))
        .toList();
  }

  private String sentence(String value, Map<Metric, Changes> changes) {
    String baseline = stored.tree().text("compare", "baseline").orElse("its baseline");
    return changes.entrySet().stream()
        .map(entry -> effect(Phrases.subject(entry.getKey()), entry.getValue()))
        .collect(
            Collectors.joining(
                " and ", "Changing %s from %s to %s ".formatted(variable, baseline, value), "."));
  }

  private static String effect(String metric, Changes changes) {
    if (!changes.real()) {
      return "makes no measurable difference to " + metric;
    }
    Estimate least = changes.least();
    Estimate most = changes.most();
    if (least.mean() < 0 && most.mean() > 0) {
      return "changes " + metric + " by " + size("-", least) + " to " + size("+", most);
    }
    return least.mean() < 0
        ? "lowers " + metric + " by " + range(most, least)
        : "raises " + metric + " by " + range(least, most);
  }

  private static String range(Estimate smaller, Estimate larger) {
    String from = size("", smaller);
    String to = size("", larger);
    return from.equals(to) ? to : smaller.mean() == 0 ? "up to " + to : from + " to " + to;
  }

  /** Such as {@code 3180% ± 110}. A narrow interval is left to the table. */
  private static String size(String sign, Estimate percent) {
    double size = Math.abs(percent.mean());
    String rounded = Numbers.signedPercent(size).replace("+", "");
    if (!percent.hasInterval()) {
      return "about " + sign + rounded;
    }
    return percent.relativeHalfWidth() < NARROW
        ? sign + rounded
        : sign + Numbers.estimate(new Estimate(size, percent.halfWidth())).replace(" ±", "% ±");
  }
}
