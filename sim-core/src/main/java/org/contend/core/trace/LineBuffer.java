package org.contend.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Steps through the lines of a text file. The buffer always holds the current line whole, with its
 * line end, so no field has to look out for the end of the data.
 */
class LineBuffer implements AutoCloseable {
  /** Small, because thousands of processors may each hold a buffer. */
  private static final int BUFFER = 1 << 13;

  private static final int LONGEST_LINE = 1 << 20;

  /** A row that starts with one of these would pass for a comment, and be lost. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|VALUE)!)");

  final Path path;
  byte[] bytes = new byte[BUFFER];
  int at;

  private final InputStream input;
  private final byte[] prefix;
  private int lineStart;
  private int wholeLinesEnd;
  private int filled;
  private boolean afterReturn;
  private long line;

  /** With a prefix, only the lines that start with it are seen, and without it. */
  LineBuffer(Path path, InputStream input, String prefix) {
    this.path = path;
    this.input = input;
    this.prefix = prefix.getBytes(StandardCharsets.UTF_8);
  }

  /** Moves to the first field of the next line that is neither blank nor a # comment. */
  final boolean nextLine() {
    while (at < wholeLinesEnd || refill()) {
      if (afterReturn && bytes[at] == '\n') {
        afterReturn = false;
        at++;
        continue;
      }
      line++;
      // A byte-order mark can begin any line of files that were joined.
      if (bytes[at] == (byte) 0xEF
          && bytes[at + 1] == (byte) 0xBB
          && bytes[at + 2] == (byte) 0xBF) {
        at += 3;
      }
      lineStart = at;
      skipBlanks();
      if ((prefix.length == 0 || passPrefix()) && !atLineEnd()) {
        return true;
      }
      if (bytes[at] == '#' && SPREADSHEET_ERROR.matcher(rest()).lookingAt()) {
        throw new TraceException(
            path, line, TraceException.quote(wholeLine()) + " starts with a spreadsheet's error");
      }
      leaveLine();
    }
    return false;
  }

  /** Passes whatever is left of the line, and its end. */
  final void leaveLine() {
    skipRest();
    afterReturn = bytes[at++] == '\r';
  }

  final void skipRest() {
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
  }

  final boolean skipBlanks() {
    int start = at;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at > start;
  }

  final boolean atLineEnd() {
    return bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == '#';
  }

  /** The number of the current line, from 1. */
  final long line() {
    return line;
  }

  /** Takes the rest of the line. */
  final String rest() {
    int start = at;
    skipRest();
    return text(start, at);
  }

  final String wholeLine() {
    skipRest();
    return text(lineStart, at);
  }

  final String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  @Override
  public final void close() {
    TraceBytes.close(path, input);
  }

  private boolean passPrefix() {
    int end = Math.min(at + prefix.length, wholeLinesEnd - 1);
    if (!Arrays.equals(bytes, at, end, prefix, 0, prefix.length)) {
      return false;
    }
    at = end;
    skipBlanks();
    return true;
  }

  /** Reads on until the buffer holds a whole line, or returns false at the end of the file. */
  private boolean refill() {
    filled -= at;
    System.arraycopy(bytes, at, bytes, 0, filled);
    at = 0;
    wholeLinesEnd = 0;
    while (wholeLinesEnd == 0) {
      if (filled == bytes.length) {
        if (filled >= LONGEST_LINE) {
          throw new TraceException(path, line + 1, "the line is over a megabyte long");
        }
        bytes = Arrays.copyOf(bytes, 2 * filled);
      }
      int known = filled;
      if (!readMore()) {
        if (filled == 0) {
          return false;
        }
        bytes[filled++] = '\n';
      }
      for (int end = filled; end > known && wholeLinesEnd == 0; end--) {
        wholeLinesEnd = bytes[end - 1] == '\n' || bytes[end - 1] == '\r' ? end : 0;
      }
    }
    return true;
  }

  private boolean readMore() {
    try {
      int count = input.read(bytes, filled, bytes.length - filled);
      filled += Math.max(count, 0);
      return count >= 0;
    } catch (IOException e) {
      throw TraceBytes.unreadable(path, e);
    }
  }
}
