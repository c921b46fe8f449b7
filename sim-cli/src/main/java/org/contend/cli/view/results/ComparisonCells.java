package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Tone;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.Difference.Change;
import org.contend.scenario.results.Prediction;

/** The cells of a {@link ComparisonRow}, with the marks that {@link #legend} explains. */
final class ComparisonCells {
  private static final String UNCONVERGED = " !";
  private static final String NOISE = " ~";

  private ComparisonCells() {}

  static Cell simulated(ComparisonRow row, Metric metric, Function<Estimate, String> digits) {
    return row.simulated(metric)
        .map(digits)
        .map(
            text ->
                row.point().converged()
                    ? Cell.of(text)
                    : new Cell(text + UNCONVERGED, Tone.WARNING))
        .orElseGet(() -> absent(row));
  }

  /** A model's figure, to the digits of the simulation beside it. */
  static Cell predicted(ComparisonRow row, String model, Metric metric) {
    return row.predicted(model, metric)
        .map(Prediction::value)
        .map(
            value ->
                row.simulated(metric)
                    .map(estimate -> Numbers.beside(value, estimate))
                    .orElseGet(() -> Numbers.value(value)))
        .map(Cell::of)
        .orElse(Cell.EMPTY);
  }

  /** A model's figure where there is no simulation to judge it by. */
  static Cell solved(ComparisonRow row, String model, Metric metric) {
    return marked(row, model, metric, row.isBest(model));
  }

  /** The figure of the model to trust most. */
  static Cell best(ComparisonRow row, Metric metric) {
    return row.point()
        .bestModel()
        .map(model -> marked(row, model, metric, false))
        .orElseGet(() -> absent(row));
  }

  static Cell error(ComparisonRow row, String model, Metric metric) {
    OptionalDouble error = errorPercent(row, model, metric);
    return error.isPresent() ? Cell.error(error.getAsDouble()) : Cell.EMPTY;
  }

  static OptionalDouble errorPercent(ComparisonRow row, String model, Metric metric) {
    return row.predicted(model, metric)
        .map(Prediction::errorPercent)
        .orElse(OptionalDouble.empty());
  }

  static Cell difference(ComparisonRow row, Metric metric) {
    return change(row, metric).map(change -> signed(change.estimate(), change)).orElse(Cell.EMPTY);
  }

  static Cell differencePercent(ComparisonRow row, Metric metric) {
    return change(row, metric)
        .flatMap(change -> change.inPercent().map(percent -> signed(percent, change)))
        .orElse(Cell.EMPTY);
  }

  /** Whether the percentage can stand for any difference that the row has, interval and all. */
  static boolean percentSuffices(ComparisonRow row, Metric metric) {
    return change(row, metric).stream()
        .allMatch(
            change ->
                change.percent().isPresent()
                    && change.percentHalfWidth().isPresent() == change.estimate().hasInterval());
  }

  /** What the marks in these rows mean. */
  static List<String> legend(List<ComparisonRow> rows, List<Metric> metrics, boolean grid) {
    List<String> legend = new ArrayList<>();
    if (rows.stream().noneMatch(row -> row.point().simulated())
        && rows.stream().anyMatch(row -> row.point().bestModel().isPresent())) {
      legend.add(
          grid
              ? "= marks an exact result."
              : "* marks the estimate to trust most, and = an exact result.");
    }
    if (rows.stream().anyMatch(row -> !row.point().converged())) {
      legend.add("! marks a run that did not converge: see the warning.");
    }
    if (rows.stream()
        .flatMap(row -> metrics.stream().flatMap(metric -> change(row, metric).stream()))
        .anyMatch(ComparisonCells::isNoise)) {
      legend.add("~ marks a difference that cannot be told from 0.");
    }
    return legend;
  }

  private static Cell marked(ComparisonRow row, String model, Metric metric, boolean starred) {
    if (row.predicted(model, metric).isEmpty()) {
      return absent(row);
    }
    String marks = (row.isExact(model) ? "=" : "") + (starred ? "*" : "");
    String text = predicted(row, model, metric).text() + (marks.isEmpty() ? "" : " " + marks);
    return new Cell(text, starred ? Tone.STRONG : Tone.PLAIN);
  }

  private static Cell signed(Estimate shown, Change change) {
    return Cell.of(
        (shown.mean() > 0 ? "+" : "") + Numbers.estimate(shown) + (isNoise(change) ? NOISE : ""));
  }

  private static Cell absent(ComparisonRow row) {
    return row.point().failed() && !row.point().simulated()
        ? new Cell("failed", Tone.BAD)
        : Cell.EMPTY;
  }

  private static Optional<Change> change(ComparisonRow row, Metric metric) {
    return row.point().difference().map(difference -> difference.metrics().get(metric));
  }

  private static boolean isNoise(Change change) {
    return change.estimate().halfWidth() > 0 && change.estimate().contains(0);
  }
}
