package org.contend.core.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.contend.core.access.Trace.Pace;

/**
 * All that it takes to read one file.
 *
 * @param name what {@code format} must be in a scenario to read the file in this way
 * @param pace what every line says about time
 * @param skippedColumns the names in a header row that mean nothing to Contend
 * @param warning names another reading, where the file allows one
 */
record TraceLayout(
    String name,
    Pace pace,
    Supplier<TraceRecord.Reader> reader,
    List<String> skippedColumns,
    Optional<String> warning) {
  static TraceLayout of(String name, Pace pace, Supplier<TraceRecord.Reader> reader) {
    return new TraceLayout(name, pace, reader, List.of(), Optional.empty());
  }
}
