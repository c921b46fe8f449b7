package org.contend.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contend.core.access.Trace;
import org.contend.core.part.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One processor's requests in a file that has those of several. They are kept in memory if all the
 * processors' fit. Otherwise each processor reads the whole file, and passes over the others'
 * lines.
 */
final class ProcessorTrace implements Trace {
  private final TraceFile file;
  private final long processor;
  private @Nullable PreloadedRequests preloaded;

  // Used while the file is split.
  private long pendingThink;
  private boolean hasRequests;

  private ProcessorTrace(TraceFile file, long processor, boolean preload) {
    this.file = file;
    this.processor = processor;
    this.preloaded = preload ? new PreloadedRequests() : null;
  }

  /** The traces of the processors that have requests, found in one pass. */
  static List<Trace> split(TraceFile file) {
    Map<Long, ProcessorTrace> traces = new TreeMap<>();
    boolean fits = true;
    try (TraceRecord.Reader reader = file.records()) {
      for (TraceRecord record = new TraceRecord(); reader.read(record); ) {
        ProcessorTrace trace = traces.get(record.processor);
        if (trace == null) {
          requireRoom(file, traces.size());
          trace = new ProcessorTrace(file, record.processor, fits);
          traces.put(record.processor, trace);
        }
        if (!trace.add(record)) {
          fits = false;
          traces.values().forEach(ProcessorTrace::discard);
        }
      }
    }
    List<Trace> found = new ArrayList<>();
    traces.values().stream().filter(trace -> trace.hasRequests).forEach(found::add);
    return List.copyOf(found);
  }

  @Override
  public String name() {
    return file.name() + " (processor " + processor + ")";
  }

  @Override
  public boolean isTimed() {
    return file.isTimed();
  }

  @Override
  public Cursor open() {
    return preloaded == null ? stream() : preloaded.open();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProcessorTrace that
        && processor == that.processor
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + Long.hashCode(processor);
  }

  @Override
  public String toString() {
    return file + "[" + processor + "]";
  }

  Cursor stream() {
    return new RequestCursor(file.records(), processor);
  }

  private static void requireRoom(TraceFile file, int processors) {
    if (processors == Limits.TRACE_PROCESSORS) {
      throw new TraceException(
          file.path(),
          "read as %s, it names more than %s processors; is that column something else?"
              .formatted(file.formatName(), processors));
    }
  }

  /** Returns false if the record's requests no longer fit in memory. */
  private boolean add(TraceRecord record) {
    pendingThink += record.think;
    for (int i = 0; i < record.requests; i++) {
      hasRequests = true;
      if (preloaded != null && !preloaded.add(record.address(i), pendingThink, record.earliest)) {
        return false;
      }
      pendingThink = 0;
    }
    return true;
  }

  private void discard() {
    if (preloaded != null) {
      preloaded.discard();
      preloaded = null;
    }
  }
}
