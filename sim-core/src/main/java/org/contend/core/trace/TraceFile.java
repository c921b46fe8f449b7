package org.contend.core.trace;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.contend.core.access.Access;
import org.contend.core.access.Trace;
import org.contend.core.part.Limits;

/**
 * The traces in a file. Opening it reads it once to its end, and throws {@link TraceException} at a
 * bad line, so share one instance among the systems that replay it.
 */
public final class TraceFile {
  /** A longer trace is streamed, unless each of several processors would read the whole file. */
  private static final long MOST_PRELOADED = 1 << 18;

  private static final long RECORDS_BETWEEN_INTERRUPTS = 1 << 16;

  private final Path path;
  private final Version version;
  private final TraceLayout layout;
  private final Map<Long, ProcessorTrace> processors = new TreeMap<>();
  private final Access first = new Access();
  private final long passedOver;
  private final List<Trace> traces;
  private final Trace.Pace pace;
  private long accesses;

  private record Version(long size, FileTime modified) {
    static Version of(Path path) {
      BasicFileAttributes attributes = TraceBytes.attributes(path);
      return new Version(attributes.size(), attributes.lastModifiedTime());
    }
  }

  private TraceFile(Path path, Supplier<TraceLayout> layout) {
    this.path = path;
    this.version = Version.of(path);
    this.layout = layout.get();
    try (TraceRecord.Reader reader = records()) {
      survey(reader);
      passedOver = reader.passedOver();
    }
    traces =
        processors.values().stream()
            .filter(trace -> trace.outline().accesses() > 0)
            .map(Trace.class::cast)
            .toList();
    if (traces.isEmpty()) {
      throw new TraceException(path, "the trace has no memory accesses" + whyNone());
    }
    // A format whose only timing is its instruction fetches has none without them.
    boolean fetches = traces.stream().anyMatch(trace -> trace.outline().thinks());
    pace = this.layout.pace() == Trace.Pace.NONE && fetches ? Trace.Pace.THINK : this.layout.pace();
  }

  /** The file, if a header or the syntax of a tool leaves no doubt about its format. */
  public static TraceFile of(Path path) {
    return new TraceFile(path, () -> FormatDetection.detect(path));
  }

  /** The file in the given format. */
  public static TraceFile of(Path path, TraceFormat format) {
    return new TraceFile(path, () -> format.layout(path));
  }

  /** The file as it is described. */
  public static TraceFile of(Path path, TraceColumns described) {
    return new TraceFile(
        path,
        () ->
            described.pattern().isEmpty()
                ? TraceTable.of(path, described)
                : LinePattern.layout(path, described));
  }

  public Path path() {
    return path;
  }

  /** What {@code format} must be in a scenario to read the file in this way. */
  public String formatName() {
    return layout.name();
  }

  /** One trace for each processor that the file names, in the order of their numbers, or one. */
  public List<Trace> byProcessor() {
    return traces;
  }

  /** Whether the file says which processor each access belongs to. */
  public boolean hasProcessors() {
    return !processors.containsKey(TraceRecord.NO_PROCESSOR);
  }

  public long accesses() {
    return accesses;
  }

  public long firstAddress() {
    return first.address;
  }

  /** How many lines did not match the pattern or the prefix. */
  public long passedOver() {
    return passedOver;
  }

  /** The names in the header row that mean nothing to Contend. */
  public List<String> skippedColumns() {
    return layout.skippedColumns();
  }

  /** Names another reading of the file, where its lines allow one. */
  public Optional<String> warning() {
    return layout.warning();
  }

  Trace.Pace pace() {
    return pace;
  }

  TraceRecord.Reader records() {
    if (!Version.of(path).equals(version)) {
      throw new TraceException(path, "the file changed while it was in use; run again");
    }
    return layout.reader().get();
  }

  private void survey(TraceRecord.Reader reader) {
    boolean preloads = true;
    ProcessorTrace trace = null;
    long processor = 0;
    long records = 0;
    for (TraceRecord record = new TraceRecord(); reader.read(record); records++) {
      if (records % RECORDS_BETWEEN_INTERRUPTS == 0 && Thread.currentThread().isInterrupted()) {
        throw new CancellationException("reading " + path + " was interrupted");
      }
      if (record.accesses == 0 && record.think == 0) {
        continue;
      }
      if (trace == null || record.processor != processor) {
        processor = record.processor;
        trace = traceOf(processor, preloads, reader);
      }
      if (record.accesses > 0 && record.stamp < trace.outline().lastStamp()) {
        throw reader.fault(
            "its time is before its processor's last, %s; sort the file by time, earliest first"
                .formatted(trace.outline().lastStamp()));
      }
      if (accesses == 0 && record.accesses > 0) {
        record.get(0, first);
      }
      accesses += record.accesses;
      boolean fits = trace.add(record);
      if (preloads
          && (!fits || (processor == TraceRecord.NO_PROCESSOR && accesses > MOST_PRELOADED))) {
        preloads = false;
        processors.values().forEach(ProcessorTrace::discardPreloaded);
      }
    }
  }

  private ProcessorTrace traceOf(long processor, boolean preloads, TraceRecord.Reader reader) {
    return processors.computeIfAbsent(
        processor,
        number -> {
          if (processors.size() == Limits.TRACE_PROCESSORS) {
            throw reader.fault(
                "the file names more than %s processors; is that column something else?"
                    .formatted(Limits.TRACE_PROCESSORS));
          }
          return new ProcessorTrace(this, number, preloads);
        });
  }

  private String whyNone() {
    return switch (layout.name()) {
      case "lackey" -> "; record it with --trace-mem=yes";
      case "spike" -> "; record it with --log-commits";
      default -> passedOver > 0 ? "; " + passedOver + " of its lines do not match" : "";
    };
  }
}
