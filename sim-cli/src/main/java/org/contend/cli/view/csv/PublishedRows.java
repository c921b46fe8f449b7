package org.contend.cli.view.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.NumberCheck;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableEntry;

/** Finds the printed numbers that belong to a point. */
final class PublishedRows {
  private static final String CYCLE = "cycle";

  private final Map<Map<String, Object>, List<Printed>> byPoint = new HashMap<>();

  /** A printed number, with the cycle of its transient or else an empty text. */
  record Printed(ComparedFigure figure, Object cycle, NumberCheck check) {

    /** The cells from {@code source} to {@code status}. */
    List<Object> cells() {
      Object number = Double.valueOf(check.printed());
      boolean error = check.kind() == NumberCheck.Kind.ERROR;
      return List.of(
          check.model().isEmpty() ? "published" : "published:" + check.model(),
          figure.metric().label(),
          error ? "" : number,
          "",
          error ? number : "",
          "",
          check.verdict().label());
    }
  }

  PublishedRows(Results results) {
    for (ComparedFigure figure : results.published().map(Reproduction::figures).orElse(List.of())) {
      boolean swept = results.points().get(0).variables().containsKey(CYCLE);
      for (TableEntry entry : figure.entries()) {
        Map<String, Object> variables = new HashMap<>(entry.variables());
        Object cycle = swept ? "" : Objects.requireNonNullElse(variables.remove(CYCLE), "");
        List<Printed> numbers = byPoint.computeIfAbsent(variables, key -> new ArrayList<>());
        entry.checks().forEach(check -> numbers.add(new Printed(figure, cycle, check)));
      }
    }
  }

  List<Printed> of(PointResult point) {
    return byPoint.getOrDefault(point.variables(), List.of());
  }
}
