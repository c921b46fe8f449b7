package org.contend.core.trace;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.contend.core.access.Trace;
import org.contend.core.part.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A trace in a file, which gzip or xz may have packed. Opening one reads only as far as it must; a
 * bad line further on throws {@link TraceException} from the cursor that meets it. A short trace is
 * kept in memory after its first use, so share one instance among the systems that replay it.
 */
public final class TraceFile implements Trace {
  private final Path path;
  private final TraceLayout layout;
  private final Version version;
  private final long firstAddress;
  private final boolean timed;
  private boolean preloadTried;
  private @Nullable PreloadedRequests preloaded;
  private @Nullable List<Trace> byProcessor;

  private record Version(long size, FileTime modified) {
    static Version of(Path path) {
      BasicFileAttributes attributes = TraceBytes.attributes(path);
      return new Version(attributes.size(), attributes.lastModifiedTime());
    }
  }

  private TraceFile(Path path, TraceLayout layout) {
    this.path = path;
    this.layout = layout;
    this.version = Version.of(path);
    try (Cursor cursor = stream()) {
      if (!cursor.next()) {
        throw withoutRequests();
      }
      this.firstAddress = cursor.address();
    }
    this.timed =
        switch (layout.timing()) {
          case ALWAYS -> true;
          case NEVER -> false;
          case WITH_INSTRUCTIONS -> hasInstructions();
        };
  }

  /**
   * The trace in the format that its lines fit. Where they fit several it is refused, or has a
   * {@link #warning}.
   */
  public static TraceFile of(Path path) {
    return new TraceFile(path, FormatDetection.detect(path));
  }

  /** The trace in the given format. */
  public static TraceFile of(Path path, TraceFormat format) {
    try {
      return new TraceFile(path, TraceLayout.of(path, format));
    } catch (TraceException refusal) {
      throw refusal.line() == 0 ? refusal : FormatDetection.withAdvice(path, format, refusal);
    }
  }

  /** The trace in the columns described. */
  @Internal
  public static TraceFile of(Path path, TraceColumns columns) {
    return new TraceFile(path, ColumnLayouts.of(TraceSample.of(path, columns.prefix()), columns));
  }

  public Path path() {
    return path;
  }

  public TraceFormat format() {
    return layout.format();
  }

  /** What {@code format} must be in a scenario to read the file in this way. */
  @Internal
  public String formatName() {
    return layout.name();
  }

  @Internal
  public long firstAddress() {
    return firstAddress;
  }

  /** Whether the file says which processor each request belongs to. */
  @Internal
  public boolean hasProcessors() {
    return layout.hasProcessors();
  }

  /** Names another reading of the file, where its lines allow one. */
  public Optional<String> warning() {
    return layout.warning();
  }

  /**
   * One trace for each processor that the file names, in the order of their numbers, or else only
   * this one. The first call reads a file with a processor column to its end.
   */
  public synchronized List<Trace> byProcessor() {
    if (byProcessor == null) {
      byProcessor = layout.hasProcessors() ? ProcessorTrace.split(this) : List.of(this);
    }
    return byProcessor;
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** A trace whose only timing is its instruction fetches has none without them. */
  @Override
  public boolean isTimed() {
    return timed;
  }

  @Override
  public Cursor open() {
    PreloadedRequests requests = preloaded();
    return requests == null ? stream() : requests.open();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TraceFile that
        && path.equals(that.path)
        && layout.name().equals(that.layout.name())
        && version.equals(that.version);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, layout.name());
  }

  @Override
  public String toString() {
    return "TraceFile[" + path + ", " + layout.name() + "]";
  }

  TraceRecord.Reader records() {
    if (!Version.of(path).equals(version)) {
      throw new TraceException(path, "the file changed while it was in use; run again");
    }
    return layout.open(path);
  }

  private Cursor stream() {
    return new RequestCursor(records(), RequestCursor.ALL_PROCESSORS);
  }

  private synchronized @Nullable PreloadedRequests preloaded() {
    if (!preloadTried && version.size() <= PreloadedRequests.LARGEST_FILE) {
      try (Cursor cursor = stream()) {
        preloaded = PreloadedRequests.read(cursor).orElse(null);
      }
    }
    preloadTried = true;
    return preloaded;
  }

  private boolean hasInstructions() {
    try (Cursor cursor = stream()) {
      boolean found = false;
      while (!found && cursor.next()) {
        found = cursor.think() > 0;
      }
      return found;
    }
  }

  private TraceException withoutRequests() {
    if (layout.syntax().isPresent()) {
      TraceSample.of(path, layout.prefix()).requireText();
    }
    String hint =
        switch (layout.format()) {
          case LACKEY -> "; record it with --trace-mem=yes";
          case SPIKE -> "; record it with --log-commits";
          default -> "";
        };
    return new TraceException(path, "the trace has no memory accesses" + hint);
  }
}
