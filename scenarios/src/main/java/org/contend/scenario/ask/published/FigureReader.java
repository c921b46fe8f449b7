package org.contend.scenario.ask.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.contend.core.metric.Metric;
import org.contend.scenario.ask.ScopedMetric;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.verdict.ComparedFigure;

/** Reads a figure, with its table, its known differences and its claims. */
final class FigureReader {
  private FigureReader() {}

  static PublishedFigure read(KeyedNode figure, KnownNames names, Problems problems) {
    Metric metric = Metric.labelled(figure.get("metric").text()).orElseThrow();
    Optional<String> group = figure.find("group").map(KeyedNode::text);
    PrintedTable table = new PrintedTable(figure, names, problems);
    List<Claim> claims =
        KeyedNode.readEach(
            figure.items("claims"), problems, claim -> ClaimReader.read(claim, names));
    Optional<ReferenceValues> reference =
        figure.find("reference").map(written -> ReferenceValues.read(written, names, problems));
    Set<String> models = new LinkedHashSet<>(figure.texts("models"));
    table.columns().stream()
        .map(PrintedColumn::model)
        .filter(name -> !name.isEmpty())
        .forEach(models::add);
    claims.forEach(claim -> claim.model().ifPresent(models::add));
    List<String> shown = figure.texts("show");
    return new PublishedFigure(
        figure,
        figure
            .find("label")
            .map(KeyedNode::text)
            .orElse(metric.label() + group.map(name -> " of " + name).orElse("")),
        new ScopedMetric(metric, group),
        Filters.of(figure, names),
        List.copyOf(models),
        Arrays.stream(ComparedFigure.Part.values())
            .filter(part -> shown.isEmpty() || shown.contains(part.label()))
            .toList(),
        table,
        reference,
        KeyedNode.readEach(
            figure.items("known"), problems, known -> known(known, table, reference, names)),
        claims);
  }

  private static KnownDifference known(
      KeyedNode known, PrintedTable table, Optional<ReferenceValues> reference, KnownNames names) {
    PrintedColumn column = column(known, table);
    List<KnownDifference.Evidence> evidence = new ArrayList<>();
    if (known.has("printed") || known.has("expected")) {
      evidence.add(
          KnownDifference.misprint(
              known.get("printed").number(column.kind()),
              known.get("expected").number(column.kind())));
    }
    if (known.has("up_to")) {
      evidence.add(KnownDifference.upTo(known.get("up_to").margin(column.kind())));
      reference.ifPresent(evidence::add);
    }
    boolean measured = column.equals(PrintedColumn.VALUE);
    if (known.has("explained_by")) {
      requireThat(
          !measured, known.get("explained_by"), "is for the column of a model or its error");
      evidence.add(KnownDifference.explainedBy(known.get("explained_by").text()));
    }
    requireThat(
        !evidence.isEmpty(),
        known,
        "a reason alone would excuse any number: add printed and expected, up_to, or explained_by");
    if (known.has("confirmed_by")) {
      requireThat(measured, known.get("confirmed_by"), "is for the value column");
      evidence.add(KnownDifference.confirmedBy(known.get("confirmed_by").text()));
    }
    return new KnownDifference(
        Filters.of(known, names), column, known.get("reason").text(), evidence);
  }

  /** The column that is named, or else the measured values, or else the only one. */
  private static PrintedColumn column(KeyedNode known, PrintedTable table) {
    List<PrintedColumn> columns = List.copyOf(table.columns());
    requireThat(!columns.isEmpty(), known, "the figure has no printed numbers that could differ");
    if (!known.has("column") && (columns.size() == 1 || columns.contains(PrintedColumn.VALUE))) {
      return columns.size() == 1 ? columns.get(0) : PrintedColumn.VALUE;
    }
    List<String> titles = columns.stream().map(PrintedColumn::title).toList();
    return columns.get(titles.indexOf(known.get("column").among("column", titles)));
  }

  private static void requireThat(boolean condition, KeyedNode part, String problem) {
    if (!condition) {
      throw part.refuse(problem);
    }
  }
}
