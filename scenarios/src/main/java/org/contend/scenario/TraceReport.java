package org.contend.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.system.ProcessorGroup;
import org.contend.scenario.read.grammar.TraceFiles.Opened;
import org.contend.scenario.results.TraceReading;

/** How a scenario's trace files were read, and what about them its author may not have meant. */
final class TraceReport {
  private static final int MOST_WARNINGS = 5;

  private final List<Opened> files;
  private final Set<Trace> played = new HashSet<>();

  /** A file counts as played if any point plays it: a sweep over N uses more and more of them. */
  TraceReport(List<Opened> files, List<Point> points) {
    this.files = files;
    for (Point point : files.isEmpty() ? List.<Point>of() : points) {
      for (ProcessorGroup group : point.system().processorGroups()) {
        if (group.access() instanceof TraceAccess access) {
          played.addAll(
              access.traces().subList(0, Math.min(group.count(), access.traces().size())));
        }
      }
    }
  }

  List<String> warnings() {
    List<String> all =
        files.stream()
            .flatMap(opened -> warnings(opened).stream().map(text -> opened.name() + ": " + text))
            .toList();
    if (all.size() <= MOST_WARNINGS) {
      return all;
    }
    List<String> shown = new ArrayList<>(all.subList(0, MOST_WARNINGS - 1));
    shown.add(
        (all.size() - shown.size()) + " more warnings on trace files are in the JSON results");
    return shown;
  }

  List<TraceReading> readings() {
    return files.stream().map(this::reading).toList();
  }

  private TraceReading reading(Opened opened) {
    List<Trace> traces = opened.file().byProcessor();
    return new TraceReading(
        opened.name(),
        opened.file().formatName(),
        opened.file().accesses(),
        "0x" + Long.toHexString(opened.file().firstAddress()),
        Optional.of((long) traces.size()).filter(count -> opened.file().hasProcessors()),
        Optional.of(opened.file().passedOver()).filter(lines -> lines > 0),
        opened.file().skippedColumns(),
        warnings(opened));
  }

  private List<String> warnings(Opened opened) {
    List<String> warnings = new ArrayList<>();
    opened.file().warning().ifPresent(warnings::add);
    List<Trace> traces = opened.file().byProcessor();
    long unplayed = traces.stream().filter(trace -> !played.contains(trace)).count();
    if (unplayed > 0) {
      warnings.add(
          (unplayed == traces.size()
                  ? "no processor plays it"
                  : "no processor plays the last "
                      + unplayed
                      + " of the "
                      + traces.size()
                      + " in it")
              + ", because its group has fewer processors than traces");
    }
    return warnings;
  }
}
