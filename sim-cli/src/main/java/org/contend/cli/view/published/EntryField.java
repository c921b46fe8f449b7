package org.contend.cli.view.published;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Numbers;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.ComparedFigure.Part;
import org.contend.scenario.verdict.NumberCheck;
import org.contend.scenario.verdict.TableEntry;

/**
 * One thing that a table says of each entry: a line of a grid's cell, or a column of a list.
 *
 * @param title its heading
 * @param cell its text for an entry, which may be empty
 */
record EntryField(String title, Function<TableEntry, Cell> cell) {

  /**
   * The fields that the figure has something to say about.
   *
   * @param narrow whether the interval goes on a line of its own
   */
  static List<EntryField> of(ComparedFigure figure, VerdictMarks marks, boolean narrow) {
    List<EntryField> fields = new ArrayList<>();
    fields.add(printed("printed", NumberCheck.Kind.VALUE, "", marks));
    if (figure.show().contains(Part.SIMULATED)) {
      fields.add(
          new EntryField(
              "simulated",
              entry ->
                  Cell.of(
                      narrow ? MatchingDecimals.mean(entry) : MatchingDecimals.estimate(entry))));
      if (narrow) {
        fields.add(
            new EntryField("its interval ±", entry -> Cell.of(MatchingDecimals.halfWidth(entry))));
      }
    }
    for (String model : figure.models()) {
      fields.addAll(ours(figure, model, entry -> Optional.of(model), Optional.of(marks)));
    }
    if (showsBest(figure)) {
      fields.addAll(ours(figure, "best", TableEntry::bestModel, Optional.empty()));
    }
    figure.entries().stream()
        .flatMap(entry -> entry.extras().keySet().stream())
        .distinct()
        .forEach(name -> fields.add(extra(name)));
    return fields.stream().filter(field -> field.saysAnything(figure.entries())).toList();
  }

  /** Whether the model to trust most is anywhere another than the source's own. */
  static boolean showsBest(ComparedFigure figure) {
    return figure.show().contains(Part.BEST)
        && figure.entries().stream()
            .flatMap(entry -> entry.bestModel().stream())
            .anyMatch(best -> !figure.models().contains(best));
  }

  boolean saysAnything(Collection<TableEntry> entries) {
    return entries.stream().anyMatch(entry -> !cell.apply(entry).text().isEmpty());
  }

  private static List<EntryField> ours(
      ComparedFigure figure,
      String title,
      Function<TableEntry, Optional<String>> model,
      Optional<VerdictMarks> printedToo) {
    List<EntryField> fields = new ArrayList<>();
    boolean values = figure.show().contains(Part.VALUES);
    if (values) {
      fields.add(new EntryField(title, entry -> value(entry, model.apply(entry))));
    }
    boolean measured =
        figure.entries().stream().anyMatch(entry -> entry.printedValue().isPresent());
    String printedTitle = values && !measured ? "printed" : title + " printed";
    printedToo.ifPresent(
        marks -> fields.add(printed(printedTitle, NumberCheck.Kind.MODEL, title, marks)));
    if (figure.show().contains(Part.ERRORS)) {
      fields.add(
          new EntryField(
              values ? "its error %" : title + " error %",
              entry -> error(entry, model.apply(entry))));
    }
    printedToo.ifPresent(
        marks -> fields.add(printed("printed error %", NumberCheck.Kind.ERROR, title, marks)));
    return fields;
  }

  private static EntryField printed(
      String title, NumberCheck.Kind kind, String model, VerdictMarks marks) {
    return new EntryField(
        title, entry -> entry.check(kind, model).map(marks::printed).orElse(Cell.EMPTY));
  }

  private static EntryField extra(String name) {
    return new EntryField(name, entry -> Cell.of(entry.extras().getOrDefault(name, "")));
  }

  private static Cell value(TableEntry entry, Optional<String> model) {
    return Cell.of(
        model
            .map(entry.models()::get)
            .map(value -> MatchingDecimals.model(entry, value))
            .orElse(""));
  }

  /** Without the percent sign, so that errors line up with the values above them. */
  private static Cell error(TableEntry entry, Optional<String> model) {
    OptionalDouble error = model.map(entry::errorPercent).orElse(OptionalDouble.empty());
    if (error.isEmpty()) {
      return Cell.EMPTY;
    }
    double percent = error.getAsDouble();
    boolean printed = entry.check(NumberCheck.Kind.ERROR, model.orElse("")).isPresent();
    String digits = Numbers.fixed(Math.abs(percent), printed ? 3 : 2);
    String sign = Double.parseDouble(digits) == 0 ? "" : percent < 0 ? "-" : "+";
    return Cell.of(sign + digits);
  }
}
