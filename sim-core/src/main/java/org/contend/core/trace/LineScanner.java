package org.contend.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads the fields of a text file straight from its bytes. The buffer always holds the current line
 * whole, with its line end, so no field has to look out for the end of the data.
 */
final class LineScanner implements AutoCloseable {
  /** Small, because thousands of processors may each hold a scanner. */
  private static final int BUFFER = 1 << 13;

  private static final int LONGEST_LINE = 1 << 20;
  private static final int QUOTED_BYTES = 60;
  private static final byte[] DIGITS = new byte[256];

  static {
    for (int i = 0; i < DIGITS.length; i++) {
      DIGITS[i] = (byte) (i < 128 ? Character.digit(i, 16) : -1);
    }
  }

  private final Path path;
  private final TraceFormat format;
  private final InputStream input;
  private byte[] bytes = new byte[BUFFER];
  private int at;
  private int lineStart;
  private int wholeLinesEnd;
  private int filled;
  private boolean afterReturn;
  private long line;

  LineScanner(Path path, TraceFormat format) {
    this.path = path;
    this.format = format;
    this.input = TraceBytes.open(path);
  }

  /** Moves to the first field of the next line that is neither blank nor a # comment. */
  boolean nextLine() {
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
      if (!atLineEnd()) {
        return true;
      }
      endLine();
    }
    return false;
  }

  /** Passes the line end, which only blanks and a comment may precede. */
  void endLine() {
    if (bytes[at] != '\n') {
      skipBlanks();
      expect(atLineEnd());
      skipRest();
    }
    afterReturn = bytes[at++] == '\r';
  }

  void skipRest() {
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
  }

  /** Passes the blanks that must stand between two fields. */
  void gap() {
    expect(skipBlanks());
  }

  /** Passes the blanks after a field, and says whether another follows. */
  boolean hasField() {
    return skipBlanks() && !atLineEnd();
  }

  boolean take(char symbol) {
    return advanceIf(bytes[at] == symbol);
  }

  boolean takePair(char symbol) {
    return bytes[at] == symbol && advanceIf(bytes[at + 1] == symbol) && take(symbol);
  }

  /** Takes this capital letter, or its small form. */
  boolean takeLetter(char capital) {
    return advanceIf((bytes[at] & ~0x20) == capital);
  }

  /** Passes a name made of letters and underscores. */
  void word() {
    int start = at;
    while (bytes[at] == '_' || (char) ((bytes[at] | 0x20) - 'a') < 26) {
      at++;
    }
    expect(at > start);
  }

  /** An unsigned hexadecimal number, with or without 0x. */
  long hex() {
    int start = hasHexPrefix() ? at + 2 : at;
    int end = start;
    long value = 0;
    long lost = 0;
    for (int digit; (digit = DIGITS[bytes[end] & 0xFF]) >= 0; end++) {
      lost |= value >>> 60;
      value = value << 4 | digit;
    }
    at = end;
    expect(end > start);
    if (lost != 0) {
      throw tooWide();
    }
    return value;
  }

  long decimalOrPrefixedHex() {
    return hasHexPrefix() ? hex() : unsignedDecimal();
  }

  long decimal(long most) {
    long value = unsignedDecimal();
    if (Long.compareUnsigned(value, most) > 0) {
      throw fault(Long.toUnsignedString(value) + " is above " + most + " in");
    }
    return value;
  }

  /** Refuses the line unless the condition holds. */
  void expect(boolean condition) {
    if (!condition) {
      throw fault("cannot read");
    }
  }

  long line() {
    return line;
  }

  @Override
  public void close() {
    try {
      input.close();
    } catch (IOException e) {
      throw TraceBytes.unreadable(path, e);
    }
  }

  private long unsignedDecimal() {
    int start = at;
    int end = start;
    long value = 0;
    for (int digit; (digit = (char) (bytes[end] - '0')) < 10; end++) {
      value = value * 10 + digit;
    }
    at = end;
    expect(end > start);
    if (end - start > 19 && new BigInteger(text(start, end)).bitLength() > Long.SIZE) {
      throw tooWide();
    }
    return value;
  }

  private boolean hasHexPrefix() {
    return bytes[at] == '0' && (bytes[at + 1] | 0x20) == 'x';
  }

  private boolean advanceIf(boolean match) {
    if (match) {
      at++;
    }
    return match;
  }

  private boolean skipBlanks() {
    int start = at;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at > start;
  }

  private boolean atLineEnd() {
    return bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == '#';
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

  private TraceException tooWide() {
    return fault("a number has more than 64 bits in");
  }

  private TraceException fault(String what) {
    skipRest();
    int end = Math.min(at, lineStart + QUOTED_BYTES);
    String quoted = text(lineStart, end).replace('\t', ' ').strip().replaceAll("[^ -~]", "?");
    return new TraceException(
        path,
        line,
        "%s \"%s%s\": a %s line is \"%s\""
            .formatted(what, quoted, end < at ? "..." : "", format.label(), format.form()));
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }
}
