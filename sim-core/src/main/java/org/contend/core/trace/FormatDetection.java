package org.contend.core.trace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a trace's format by reading it in each one, until only one is left. */
final class FormatDetection {
  /** Most files are settled by a glance; din and ramulator-cpu may need a long look. */
  private static final long[] LINES_TO_READ = {200, 1_000_000};

  private FormatDetection() {}

  static TraceFormat detect(Path path) {
    try (LineScanner lines = new LineScanner(path, TraceFormat.LACKEY)) {
      if (!lines.nextLine()) {
        throw new TraceException(path, "the trace is empty");
      }
    }
    List<TraceFormat> candidates = List.of(TraceFormat.values());
    for (long lines : LINES_TO_READ) {
      Map<TraceFormat, TraceException> failures = new EnumMap<>(TraceFormat.class);
      for (TraceFormat format : candidates) {
        firstFault(path, format, lines).ifPresent(fault -> failures.put(format, fault));
      }
      candidates = candidates.stream().filter(format -> !failures.containsKey(format)).toList();
      if (candidates.isEmpty()) {
        throw likeliestFault(path, failures);
      }
      if (candidates.size() == 1) {
        return candidates.get(0);
      }
    }
    throw new TraceException(
        path,
        "the format is ambiguous: the lines fit "
            + candidates.stream().map(TraceFormat::label).collect(Collectors.joining(" and "))
            + ", which read them differently; set format to one of them");
  }

  private static Optional<TraceException> firstFault(Path path, TraceFormat format, long lines) {
    try (TextCursor cursor = new TextCursor(path, format)) {
      boolean more = true;
      while (more && cursor.line() < lines) {
        more = cursor.next();
      }
      return Optional.empty();
    } catch (TraceException fault) {
      if (fault.line() == 0) {
        throw fault;
      }
      return Optional.of(fault);
    }
  }

  /** The format that reads furthest is the one that the file was meant to have. */
  private static TraceException likeliestFault(
      Path path, Map<TraceFormat, TraceException> failures) {
    TraceException furthest =
        Collections.max(failures.values(), Comparator.comparingLong(TraceException::line));
    List<String> forms =
        failures.entrySet().stream()
            .filter(failure -> failure.getValue().line() == furthest.line())
            .map(failure -> failure.getKey().label() + " is \"" + failure.getKey().form() + "\"")
            .toList();
    if (forms.size() == 1) {
      return furthest;
    }
    return new TraceException(
        path, furthest.line(), "this line fits no trace format: " + String.join("; ", forms));
  }
}
