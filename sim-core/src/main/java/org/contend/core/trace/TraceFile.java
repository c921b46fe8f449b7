package org.contend.core.trace;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.contend.core.access.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A trace in a text file, gzipped or not. Opening one reads only as far as it must; a bad line
 * further on throws {@link TraceException} from the cursor that meets it. A short trace is kept in
 * memory after its first use, so share one instance among the systems that replay it.
 */
public final class TraceFile implements Trace {
  private final Path path;
  private final TraceFormat format;
  private final Version version;
  private final boolean timed;
  private boolean preloadTried;
  private @Nullable PreloadedRequests preloaded;

  private record Version(long size, FileTime modified) {
    static Version of(Path path) {
      BasicFileAttributes attributes = TraceBytes.attributes(path);
      return new Version(attributes.size(), attributes.lastModifiedTime());
    }
  }

  private TraceFile(Path path, TraceFormat format) {
    this.path = path;
    this.format = format;
    this.version = Version.of(path);
    try (Cursor cursor = new TextCursor(path, format)) {
      if (!cursor.next()) {
        throw empty(path, format);
      }
    }
    this.timed =
        switch (format) {
          case RAMULATOR_CPU, DRAMSIM3 -> true;
          case RAMULATOR_MEMORY, RAMULATOR_LOAD_STORE -> false;
          case LACKEY, DIN -> hasInstructions();
        };
  }

  /** The trace in the one format that its lines fit; refused if they fit several, or none. */
  public static TraceFile of(Path path) {
    return new TraceFile(path, FormatDetection.detect(path));
  }

  /** The trace in the given format. */
  public static TraceFile of(Path path, TraceFormat format) {
    return new TraceFile(path, format);
  }

  public Path path() {
    return path;
  }

  public TraceFormat format() {
    return format;
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** A lackey or din trace without instruction fetches has no timing. */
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
        && format == that.format
        && version.equals(that.version);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, format.label());
  }

  @Override
  public String toString() {
    return "TraceFile[" + path + ", " + format.label() + "]";
  }

  private Cursor stream() {
    if (!Version.of(path).equals(version)) {
      throw new TraceException(path, "the file changed while it was in use; run again");
    }
    return new TextCursor(path, format);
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
    try (Cursor cursor = new TextCursor(path, format)) {
      boolean found = false;
      while (!found && cursor.next()) {
        found = cursor.think() > 0;
      }
      return found;
    }
  }

  private static TraceException empty(Path path, TraceFormat format) {
    String hint = format == TraceFormat.LACKEY ? "; record it with --trace-mem=yes" : "";
    return new TraceException(path, "the trace has no memory accesses" + hint);
  }
}
