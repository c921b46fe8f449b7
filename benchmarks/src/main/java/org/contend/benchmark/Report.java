package org.contend.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Two tables: what each subject cost, and each figure beside its target. */
final class Report {
  private static final String SUBJECT_ROW = "%-38s %8s %8s  %-16s %10s";
  private static final String FIGURE_ROW = "%-48s %8s  %-14s %s";

  private final StringBuilder text = new StringBuilder();
  private final Measurements measurements;

  private Report(Measurements measurements) {
    this.measurements = measurements;
  }

  static String of(List<Figure> figures, Measurements measurements) {
    Report report = new Report(measurements);
    report.line(SUBJECT_ROW, "Subject", "Best", "Worst", "Unit", "Throughput");
    measurements.subjects().forEach(report::add);
    report.text.append('\n');
    report.line(FIGURE_ROW, "Figure", "Value", "Target", "");
    figures.forEach(report::add);
    return report.text.toString();
  }

  private void add(Subject subject) {
    if (measurements.of(subject).isEmpty()) {
      line("%-38s %s", subject.name(), measurements.excuse(subject));
      return;
    }
    Reading best = measurements.best(subject).orElseThrow();
    OptionalDouble worst = measurements.of(subject).stream().mapToDouble(Reading::cost).max();
    line(
        SUBJECT_ROW,
        subject.name(),
        digits(OptionalDouble.of(best.cost()), 3),
        digits(worst, 3),
        subject.unit(),
        digits(best.throughput(), 4));
  }

  private void add(Figure figure) {
    OptionalDouble value = measurements.value(figure);
    String verdict =
        value.isEmpty()
            ? "not measured"
            : figure
                .target()
                .map(t -> t.isMetBy(value.getAsDouble()) ? "met" : "MISSED")
                .orElse("");
    String target = figure.target().map(Target::describe).orElse("");
    line(FIGURE_ROW, figure.label(), digits(value, 3), target, verdict);
  }

  private void line(String layout, Object... cells) {
    text.append(String.format(Locale.ROOT, layout, cells).stripTrailing()).append('\n');
  }

  private static String digits(OptionalDouble value, int significant) {
    return value.isEmpty()
        ? ""
        : new BigDecimal(value.getAsDouble(), new MathContext(significant)).toPlainString();
  }
}
