package org.contend.cli.published;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.contend.cli.text.Cell;
import org.contend.cli.text.Numbers;
import org.contend.scenario.verdict.Check;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.ComparedFigure.Part;
import org.contend.scenario.verdict.Entry;

/**
 * One thing that a table says of each entry: a line of a grid's cell, or a column of a list.
 *
 * @param title its heading
 * @param cell its text for an entry, which may be empty
 */
record Aspect(String title, Function<Entry, Cell> cell) {

  /**
   * The aspects that the figure has something to say about.
   *
   * @param narrow whether the interval goes on a line of its own
   */
  static List<Aspect> of(ComparedFigure figure, Marks marks, boolean narrow) {
    List<Aspect> aspects = new ArrayList<>();
    aspects.add(printed("printed", Check.Kind.VALUE, "", marks));
    if (figure.show().contains(Part.SIMULATED)) {
      aspects.add(
          new Aspect(
              "simulated", entry -> Cell.of(narrow ? Digits.mean(entry) : Digits.estimate(entry))));
      if (narrow) {
        aspects.add(new Aspect("its interval ±", entry -> Cell.of(Digits.halfWidth(entry))));
      }
    }
    for (String model : figure.models()) {
      aspects.addAll(ours(figure, model, entry -> Optional.of(model), Optional.of(marks)));
    }
    if (showsBest(figure)) {
      aspects.addAll(ours(figure, "best", Entry::bestModel, Optional.empty()));
    }
    figure.entries().stream()
        .flatMap(entry -> entry.extras().keySet().stream())
        .distinct()
        .forEach(name -> aspects.add(extra(name)));
    return aspects.stream().filter(aspect -> aspect.saysAnything(figure.entries())).toList();
  }

  /** Whether the model to trust most is anywhere another than the source's own. */
  static boolean showsBest(ComparedFigure figure) {
    return figure.show().contains(Part.BEST)
        && figure.entries().stream()
            .flatMap(entry -> entry.bestModel().stream())
            .anyMatch(best -> !figure.models().contains(best));
  }

  boolean saysAnything(Collection<Entry> entries) {
    return entries.stream().anyMatch(entry -> !cell.apply(entry).text().isEmpty());
  }

  private static List<Aspect> ours(
      ComparedFigure figure,
      String title,
      Function<Entry, Optional<String>> model,
      Optional<Marks> printedToo) {
    List<Aspect> aspects = new ArrayList<>();
    boolean values = figure.show().contains(Part.VALUES);
    if (values) {
      aspects.add(new Aspect(title, entry -> value(entry, model.apply(entry))));
    }
    boolean measured =
        figure.entries().stream().anyMatch(entry -> entry.printedValue().isPresent());
    String printedTitle = values && !measured ? "printed" : title + " printed";
    printedToo.ifPresent(
        marks -> aspects.add(printed(printedTitle, Check.Kind.MODEL, title, marks)));
    if (figure.show().contains(Part.ERRORS)) {
      aspects.add(
          new Aspect(
              values ? "its error %" : title + " error %",
              entry -> error(entry, model.apply(entry))));
    }
    printedToo.ifPresent(
        marks -> aspects.add(printed("printed error %", Check.Kind.ERROR, title, marks)));
    return aspects;
  }

  private static Aspect printed(String title, Check.Kind kind, String model, Marks marks) {
    return new Aspect(
        title, entry -> entry.check(kind, model).map(marks::printed).orElse(Cell.EMPTY));
  }

  private static Aspect extra(String name) {
    return new Aspect(name, entry -> Cell.of(entry.extras().getOrDefault(name, "")));
  }

  private static Cell value(Entry entry, Optional<String> model) {
    return Cell.of(
        model.map(entry.models()::get).map(value -> Digits.model(entry, value)).orElse(""));
  }

  /** Without the percent sign, so that errors line up with the values above them. */
  private static Cell error(Entry entry, Optional<String> model) {
    OptionalDouble error = model.map(entry::errorPercent).orElse(OptionalDouble.empty());
    if (error.isEmpty()) {
      return Cell.EMPTY;
    }
    double percent = error.getAsDouble();
    boolean printed = entry.check(Check.Kind.ERROR, model.orElse("")).isPresent();
    String digits = Numbers.fixed(Math.abs(percent), printed ? 3 : 2);
    String sign = Double.parseDouble(digits) == 0 ? "" : percent < 0 ? "-" : "+";
    return Cell.of(sign + digits);
  }
}
