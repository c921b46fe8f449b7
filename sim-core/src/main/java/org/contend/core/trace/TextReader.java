package org.contend.core.trace;

import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** Reads a text file line by line, in place in its buffer. */
class TextReader implements TraceRecord.Reader {
  static final int SAMPLED_LINES = 200;
  static final int LONGEST_LINE = 1 << 20;

  /** Small, because thousands of processors may each hold a buffer. */
  private static final int BUFFER = 1 << 13;

  final Path path;
  final Reader input;
  final Cells cells = new Cells();
  long line;

  private final Syntax syntax;
  private final String expected;
  private char[] buffer = new char[BUFFER];
  private int wholeLinesEnd;
  private int filled;
  private long passedOver;

  /** Turns a line into a record. */
  @FunctionalInterface
  interface Syntax {
    /**
     * Returns false if the line is to be passed over, and counted.
     *
     * @throws Cells.Unreadable if it is wrong
     */
    boolean read(Cells line, TraceRecord record);
  }

  /** A line that is not blank, without the spaces before it. */
  record Line(long number, String text) {
    boolean isComment() {
      return text.startsWith("#");
    }
  }

  /** {@code expected} tells the reader of a refusal what a good line looks like. */
  TextReader(Path path, Syntax syntax, String expected) {
    this.path = path;
    this.syntax = syntax;
    this.expected = expected;
    input = TraceBytes.attempt(path, () -> TraceBytes.text(path));
  }

  /** The first lines of a file that start with the prefix, without it. */
  static List<Line> sample(Path path, String prefix) {
    List<Line> lines = new ArrayList<>();
    try (TextReader reader = new TextReader(path, (line, record) -> true, "")) {
      int data = 0;
      for (int size = 0; data < SAMPLED_LINES && size < LONGEST_LINE && reader.nextLine(); ) {
        String text = reader.cells.line();
        if (lines.size() < 3 && text.chars().anyMatch(symbol -> symbol < '\t')) {
          throw new TraceException(
              path,
              "this is a binary file, and no ChampSim trace; extract an archive, unpack anything"
                  + " but gzip, xz and bzip2, and convert other formats to text");
        }
        if (reader.cells.startsWith(prefix)) {
          String rest =
              text.substring(text.indexOf(prefix) + prefix.length())
                  .replaceFirst("^[ \\x{FEFF}]+", "");
          lines.add(new Line(reader.line, rest));
          data += rest.startsWith("#") ? 0 : 1;
          size += text.length();
        }
      }
    }
    if (lines.isEmpty()) {
      throw new TraceException(
          path, prefix.isEmpty() ? "the trace is empty" : "no line starts with \"" + prefix + "\"");
    }
    return lines;
  }

  @Override
  public final boolean read(TraceRecord record) {
    while (nextLine()) {
      record.clear();
      try {
        if (syntax.read(cells, record)) {
          return true;
        }
      } catch (Cells.Unreadable e) {
        throw fault(e.getMessage() + "; " + expected);
      }
      passedOver++;
    }
    return false;
  }

  /** Leaves out the lines up to this one, which must not be blank. */
  final TextReader below(long last) {
    boolean more = true;
    while (more && line < last) {
      more = nextLine();
    }
    return this;
  }

  @Override
  public final TraceException fault(String problem) {
    return new TraceException(
        path, line, "cannot read " + TraceException.quote(cells.line()) + ": " + problem);
  }

  @Override
  public final long passedOver() {
    return passedOver;
  }

  @Override
  public final void close() {
    IOUtils.closeQuietly(input);
  }

  /** Puts the next line that is not blank into the cells, or returns false at the end. */
  boolean nextLine() {
    do {
      int at = line == 0 ? 0 : cells.end() + 1;
      boolean afterReturn = line > 0 && buffer[at - 1] == '\r';
      while (at == wholeLinesEnd || (afterReturn && buffer[at] == '\n')) {
        if (at < wholeLinesEnd) {
          afterReturn = false;
          at++;
        } else if (refill()) {
          at = 0;
        } else {
          return false;
        }
      }
      line++;
      cells.view(buffer, at);
    } while (cells.isBlank());
    return true;
  }

  /** Reads on until the buffer holds a whole line, or returns false at the end of the file. */
  private boolean refill() {
    filled -= wholeLinesEnd;
    System.arraycopy(buffer, wholeLinesEnd, buffer, 0, filled);
    for (int end = 0; ; end = filled) {
      if (filled == buffer.length) {
        if (filled >= LONGEST_LINE) {
          throw new TraceException(path, line + 1, "the line is over a megabyte long");
        }
        buffer = Arrays.copyOf(buffer, 2 * filled);
      }
      int count =
          TraceBytes.attempt(path, () -> input.read(buffer, filled, buffer.length - filled));
      if (count >= 0) {
        filled += count;
      } else if (filled > 0) {
        buffer[filled++] = '\n';
      } else {
        return false;
      }
      for (int last = filled; last > end; last--) {
        if (buffer[last - 1] == '\n' || buffer[last - 1] == '\r') {
          wholeLinesEnd = last;
          return true;
        }
      }
    }
  }
}
