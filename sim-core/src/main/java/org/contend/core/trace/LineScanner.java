package org.contend.core.trace;

import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;

/** Reads the fields of a line straight from its bytes, and refuses a line that lacks them. */
final class LineScanner extends LineBuffer {
  private static final byte[] DIGITS = new byte[256];

  static {
    for (int i = 0; i < DIGITS.length; i++) {
      DIGITS[i] = (byte) (i < 128 ? Character.digit(i, 16) : -1);
    }
  }

  private final String expected;

  /** {@code expected} tells the reader of a refusal what a good line looks like. */
  LineScanner(Path path, InputStream input, String prefix, String expected) {
    super(path, input, prefix);
    this.expected = expected;
  }

  /** Passes the line end, which only blanks and a comment may precede. */
  void endLine() {
    if (bytes[at] != '\n') {
      skipBlanks();
      expect(atLineEnd());
    }
    leaveLine();
  }

  /** Passes the blanks that must stand between two fields. */
  void gap() {
    expect(skipBlanks());
  }

  /** Passes the blanks after a field, and says whether another follows. */
  boolean hasField() {
    return skipBlanks() && !atLineEnd();
  }

  /** The next byte, unsigned. */
  int peek() {
    return bytes[at] & 0xFF;
  }

  boolean take(char symbol) {
    return advanceIf(bytes[at] == symbol);
  }

  boolean take(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (bytes[at + i] != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  /** Takes this capital letter, or its small form. */
  boolean takeLetter(char capital) {
    return advanceIf((bytes[at] & ~0x20) == capital);
  }

  boolean atDigit() {
    return (char) (bytes[at] - '0') < 10;
  }

  /** Passes all bytes up to the first that {@code stops} marks, which must mark the line ends. */
  void skipUntil(boolean[] stops) {
    while (!stops[peek()]) {
      at++;
    }
  }

  /** Takes a word up to the first byte that {@code stops} marks, and gives its {@link #keyOf}. */
  long wordKey(boolean[] stops) {
    long key = 0;
    for (; !stops[peek()]; at++) {
      key = extend(key, peek());
    }
    return key;
  }

  /** A number that stands for a word, whatever its case, so that no string need be made. */
  static long keyOf(String word) {
    return word.chars().asLongStream().reduce(0, (key, symbol) -> extend(key, (int) symbol));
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
    return hasHexPrefix() ? hex() : decimal();
  }

  long decimal(long most) {
    return atMost(decimal(), most);
  }

  /** An unsigned decimal number. */
  long decimal() {
    int start = at;
    int end = start;
    long value = 0;
    for (int digit; (digit = (char) (bytes[end] - '0')) < 10; end++) {
      value = value * 10 + digit;
    }
    at = end;
    expect(end > start);
    if (end - start > 19 && isTooWide(text(start, end))) {
      throw tooWide();
    }
    return value;
  }

  long atMost(long value, long most) {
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

  TraceException fault(String what) {
    return new TraceException(
        path, line(), what + " " + TraceException.quote(wholeLine()) + ": " + expected);
  }

  /** The digit 0 adds nothing at the start, so that the labels 1 and 01 are the same. */
  private static long extend(long key, int symbol) {
    return key * 257 + ((symbol | 0x20) ^ '0');
  }

  private static boolean isTooWide(String digits) {
    String significant = digits.replaceFirst("^0+", "0");
    return significant.length() > 21 || new BigInteger(significant).bitLength() > Long.SIZE;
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

  private TraceException tooWide() {
    return fault("a number has more than 64 bits in");
  }
}
