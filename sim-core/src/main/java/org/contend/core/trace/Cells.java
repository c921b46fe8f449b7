package org.contend.core.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The fields of one line, as places in a buffer. The pass that finds the end of a field also reads
 * it as a number in both radixes, which is much quicker than a second pass.
 */
final class Cells {
  /** How spreadsheets, pandas and NumPy write whole numbers. 1.000 may be a thousand. */
  private static final Pattern SPELLED_OUT =
      Pattern.compile("(?![1-9]\\d{0,2}\\.\\d{3}$)\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");

  // The kind of a character is its value as a digit, and these bits.
  private static final int DIGIT = 15;
  private static final int NOT_DECIMAL = 16;
  private static final int NOT_HEX = 32;
  private static final int BLANK = 64;
  private static final int LINE_END = 128;
  private static final int FIRST_SEPARATOR = 256;
  private static final String SEPARATORS = ",:;";
  private static final short[] KINDS = new short[Character.MAX_VALUE + 1];

  static {
    Arrays.fill(KINDS, (short) (NOT_DECIMAL | NOT_HEX));
    for (char digit : "0123456789abcdefABCDEF".toCharArray()) {
      KINDS[digit] = (short) (Character.digit(digit, 16) | (digit > '9' ? NOT_DECIMAL : 0));
    }
    // A byte-order mark can begin any line of files that were joined.
    IntStream.of(' ', '\t', 0xFEFF).forEach(symbol -> KINDS[symbol] |= BLANK);
    IntStream.of('\n', '\r').forEach(symbol -> KINDS[symbol] |= LINE_END);
    SEPARATORS.chars().forEach(it -> KINDS[it] |= (short) separators(Character.toString(it)));
  }

  /** A line end follows the line, so that no scan has to look out for the end of the buffer. */
  private char[] text = new char[256];

  private int lineStart;

  /** Where the blanks that indent the line end. */
  private int textStart;

  private int lineEnd;
  private Cell[] cells = {};
  private int count;

  private static final class Cell {
    int start;
    int end;
    long hex;

    /** Its value in radix 10, or that in radix 16 if it starts with 0x. */
    long usual;

    /** The radixes in which it is no plain number. */
    int faults;
  }

  /** A line that does not say what its format demands. */
  static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unreadable(String problem) {
      super(problem, null, false, false);
    }
  }

  /** This line, not yet divided. */
  static Cells of(String line) {
    Cells cells = new Cells();
    cells.view((line + "\n").toCharArray(), 0);
    return cells;
  }

  /** Any of the comma, the colon and the semicolon, in the form that {@link #split} takes. */
  static int separators(String symbols) {
    return symbols.chars().map(symbol -> FIRST_SEPARATOR << SEPARATORS.indexOf(symbol)).sum();
  }

  /** Becomes the line that starts here, not yet divided. */
  void view(char[] buffer, int from) {
    text = buffer;
    lineStart = from;
    textStart = skip(from, BLANK);
    lineEnd = textStart;
    count = 0;
  }

  /** Starts a line that is copied cell by cell. */
  void clear() {
    text[0] = '\n';
    lineEnd = 0;
    count = 0;
  }

  /** Adds a cell, behind the delimiter that set it off. */
  void append(char[] source, int offset, int size, char delimiter) {
    if (lineEnd + size + 2 > text.length) {
      text = Arrays.copyOf(text, 2 * (lineEnd + size + 2));
    }
    if (count > 0) {
      text[lineEnd++] = delimiter;
    }
    System.arraycopy(source, offset, text, lineEnd, size);
    lineEnd += size;
    text[lineEnd] = '\n';
    // The source is scanned, because reading the copy at once would wait for its wide stores.
    Cell cell = scan(source, offset, offset + size, BLANK);
    if (cell.end == offset + size) {
      cell.start = lineEnd - size;
      cell.end = lineEnd;
    } else {
      count--;
      mark(lineEnd - size, lineEnd);
    }
  }

  /** Makes a cell of a stretch of the {@link #line}, without the blanks and quotes around it. */
  void mark(int from, int to) {
    int end = lineStart + to;
    int start = Math.min(skip(lineStart + from, BLANK), end);
    while (end > start && is(end - 1, BLANK)) {
      end--;
    }
    boolean wrapped =
        end - start > 1
            && ((text[start] == '"' && text[end - 1] == '"')
                || (text[start] == '(' && text[end - 1] == ')'));
    scan(text, wrapped ? start + 1 : start, wrapped ? end - 1 : end, 0);
  }

  /**
   * Divides the line, from so many characters in, up to any comment. Blanks separate cells, and so
   * does each of the separators, so that an empty cell stays a cell.
   */
  void split(int skipped, int separators) {
    int stops = separators | BLANK | LINE_END;
    int at = skip(textStart + skipped, BLANK);
    while (!is(at, LINE_END) && (count == 0 || text[at] != '#')) {
      if (text[at] == '"' || text[at] == '(') {
        int start = at;
        for (boolean open = false; !is(at, open ? LINE_END : stops); at++) {
          open ^= text[at] == '"';
        }
        mark(start - lineStart, at - lineStart);
      } else {
        at = scan(text, at, text.length, stops).end;
      }
      at = skip(at, BLANK);
      at = is(at, separators) ? skip(at + 1, BLANK) : at;
    }
    lineEnd = at;
  }

  /** Where the line ends in its buffer. */
  int end() {
    while (!is(lineEnd, LINE_END)) {
      lineEnd++;
    }
    return lineEnd;
  }

  /** The line's first character that is no blank. */
  char first() {
    return text[textStart];
  }

  boolean isBlank() {
    return is(textStart, LINE_END);
  }

  boolean startsWith(String prefix) {
    return matches(textStart, prefix);
  }

  boolean startsWith(int cell, String prefix) {
    return !isEmpty(cell) && matches(cells[cell].start, prefix);
  }

  String line() {
    return new String(text, lineStart, end() - lineStart);
  }

  /** How many cells there are, without the empty ones that spreadsheets leave at the end. */
  int count() {
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  /** Whether the cell is empty, or beyond the end of the line. */
  boolean isEmpty(int cell) {
    return cell >= count || cells[cell].start == cells[cell].end;
  }

  /** The cell, without a comment behind it. */
  String text(int cell) {
    String whole =
        isEmpty(cell)
            ? ""
            : new String(text, cells[cell].start, cells[cell].end - cells[cell].start);
    int comment = whole.indexOf(" #");
    return comment < 0 ? whole : whole.substring(0, comment).strip();
  }

  List<String> texts() {
    return IntStream.range(0, count()).mapToObj(this::text).toList();
  }

  /** A number that stands for the cell's word, whatever its case. The labels 1 and 01 are alike. */
  long word(int cell) {
    int at = cells[cell].start;
    int end = cells[cell].end;
    long key = at == end ? -1 : (text[at++] | 0x20) ^ '0';
    for (; at != end && !(text[at] == ' ' && text[at + 1] == '#'); at++) {
      key = key * 257 + ((text[at] | 0x20) ^ '0');
    }
    return key;
  }

  /** An unsigned number of up to 64 bits, which is hexadecimal in any case if it starts with 0x. */
  long number(int index, int radix, String what) {
    if (isEmpty(index) || (cells[index].faults & (radix == 16 ? NOT_HEX : NOT_DECIMAL)) != 0) {
      return unusualNumber(text(index), radix, what);
    }
    return radix == 16 ? cells[index].hex : cells[index].usual;
  }

  /** A number from 0 to {@code most}. */
  long number(int cell, int radix, String what, long most) {
    return atMost(number(cell, radix, what), what, most);
  }

  static long atMost(long value, String what, long most) {
    if (value < 0 || value > most) {
      throw new Unreadable("the " + what + " is above " + most);
    }
    return value;
  }

  private static long unusualNumber(String written, int radix, String what) {
    String subject = "the " + what + " " + TraceException.quote(written);
    BigInteger value;
    if (written.matches((radix == 16 ? "(0[xX])?" : "0[xX]") + "\\p{XDigit}{1,99}")) {
      value = new BigInteger(written.replaceFirst("0[xX]", ""), 16);
    } else if (radix == 10 && SPELLED_OUT.matcher(written).matches()) {
      BigDecimal exact = new BigDecimal(written);
      if (exact.stripTrailingZeros().scale() > 0) {
        throw new Unreadable(subject + " is not whole");
      }
      if (exact.scale() < 0 && what.equals("address")) {
        throw new Unreadable(subject + " has lost its last digits");
      }
      value = exact.toBigInteger();
    } else {
      String kind = radix == 16 ? "hexadecimal" : "plain whole";
      throw new Unreadable(
          written.isEmpty()
              ? "the " + what + " is missing"
              : subject + " is not a " + kind + " number");
    }
    if (value.bitLength() > Long.SIZE) {
      throw new Unreadable(subject + " has more than 64 bits");
    }
    return value.longValue();
  }

  /** Adds the cell that runs from here to the first character of these kinds, or to the limit. */
  private Cell scan(char[] line, int start, int limit, int stops) {
    boolean prefixed = limit - start > 2 && line[start] == '0' && (line[start + 1] | 0x20) == 'x';
    int first = prefixed ? start + 2 : start;
    int at = first;
    long hex = 0;
    long decimal = 0;
    int kinds = 0;
    for (int kind; at != limit && ((kind = KINDS[line[at]]) & stops) == 0; at++) {
      hex = hex << 4 | (kind & DIGIT);
      decimal = decimal * 10 + (kind & DIGIT);
      kinds |= kind;
    }
    kinds |= (at - first > 16 || at == first ? NOT_HEX : 0) | (at - first > 19 ? NOT_DECIMAL : 0);
    Cell cell = count < cells.length ? cells[count] : moreCells();
    count++;
    cell.start = start;
    cell.end = at;
    cell.hex = hex;
    cell.usual = prefixed ? hex : decimal;
    cell.faults = prefixed ? ((kinds & NOT_HEX) == 0 ? 0 : NOT_DECIMAL | NOT_HEX) : kinds;
    return cell;
  }

  private Cell moreCells() {
    cells = Arrays.copyOf(cells, 2 * count + 1);
    Arrays.setAll(cells, i -> i < count ? cells[i] : new Cell());
    return cells[count];
  }

  private boolean matches(int from, String prefix) {
    int same = 0;
    while (same < prefix.length() && text[from + same] == prefix.charAt(same)) {
      same++;
    }
    return same == prefix.length();
  }

  private int skip(int from, int kinds) {
    int at = from;
    while (is(at, kinds)) {
      at++;
    }
    return at;
  }

  private boolean is(int at, int kinds) {
    return (KINDS[text[at]] & kinds) != 0;
  }
}
