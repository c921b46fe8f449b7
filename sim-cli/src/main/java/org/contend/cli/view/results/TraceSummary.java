package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.List;
import org.contend.cli.format.Numbers;
import org.contend.scenario.results.TraceReading;

/** Says how each trace file was read, so that a wrong reading catches the eye. */
public final class TraceSummary {
  private static final int MOST_FILES = 16;

  private TraceSummary() {}

  /** A sentence for each file, or unless {@code all} are wanted, for the first few. */
  public static List<String> lines(List<TraceReading> traces, boolean all) {
    int shown = all ? traces.size() : Math.min(traces.size(), MOST_FILES);
    List<String> lines = new ArrayList<>();
    traces.subList(0, shown).forEach(trace -> lines.add(line(trace)));
    if (shown < traces.size()) {
      lines.add(
          "Read " + Numbers.count(traces.size() - shown) + " more, which the JSON results list.");
    }
    return lines;
  }

  private static String line(TraceReading trace) {
    return "Read %s as %s: %s%s, the first to %s.%s%s"
        .formatted(
            trace.file(),
            trace.format(),
            Numbers.count(trace.requests()) + (trace.requests() == 1 ? " access" : " accesses"),
            trace.processors().map(count -> " of " + Numbers.count(count, "processor")).orElse(""),
            trace.firstAddress(),
            trace
                .skippedLines()
                .map(count -> " Passed over " + Numbers.count(count, "line") + ".")
                .orElse(""),
            trace.skippedColumns().isEmpty()
                ? ""
                : " Columns not used: " + String.join(", ", trace.skippedColumns()) + ".");
  }
}
