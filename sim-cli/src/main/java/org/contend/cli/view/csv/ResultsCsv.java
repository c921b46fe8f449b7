package org.contend.cli.view.csv;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.cli.format.CsvWriter;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/** One row for each point, source and metric, and for each group, pair or cycle that there is. */
public final class ResultsCsv {
  private static final List<String> LEADING = List.of("scenario", "point");

  private ResultsCsv() {}

  /**
   * Writes one table for all the results.
   *
   * @param units whether each processor and module has rows even where the scenario does not ask
   */
  public static void write(List<Results> all, boolean units, OutputStream out) {
    List<String> variables = all.stream().flatMap(ResultsCsv::variables).distinct().toList();
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.row(header(variables));
      for (Results results : all) {
        boolean asked =
            results.scenario().get("run") instanceof Map<?, ?> run
                && Boolean.TRUE.equals(run.get("per_unit"));
        PublishedRows published = new PublishedRows(results);
        long index = 0;
        for (PointResult point : results.points()) {
          List<Object> start = new ArrayList<>(List.of(results.name(), index++));
          variables.forEach(name -> start.add(cell(point.variables().getOrDefault(name, ""))));
          PointRows rows = new PointRows(csv, start, units || asked);
          rows.write(point);
          published.of(point).forEach(printed -> rows.write(printed, point));
        }
      }
    }
  }

  /** Every point of a scenario has the same variables. */
  private static Stream<String> variables(Results results) {
    return results.points().stream().limit(1).flatMap(point -> point.variables().keySet().stream());
  }

  private static List<String> header(List<String> variables) {
    List<String> header = new ArrayList<>(LEADING);
    for (String variable : variables) {
      // No variable's own name has a dot.
      header.add(
          LEADING.contains(variable) || PointRows.COLUMNS.contains(variable)
              ? "variable." + variable
              : variable);
    }
    header.addAll(PointRows.COLUMNS);
    return header;
  }

  private static Object cell(Object value) {
    return value instanceof Map<?, ?> || value instanceof List<?> ? ValueText.inFull(value) : value;
  }
}
