package org.contend.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.contend.core.trace.TextReader.Line;
import org.contend.core.trace.TraceColumns.Column;

/**
 * A line that names the columns of a table.
 *
 * @param index its place in the sample
 * @param delimiter {@link #NO_DELIMITER} where blanks separate the names
 */
record TableHeader(int index, char delimiter, List<String> names) {
  static final char NO_DELIMITER = ' ';
  static final List<Character> DELIMITERS = List.of(',', ';', '\t');
  static final int SEPARATORS = Cells.separators(",:;");

  /** So many lines of titles and remarks may stand above a header. */
  private static final int MOST_ABOVE = 30;

  private static final Pattern NUMBER =
      Pattern.compile("-?(0[xX]\\p{XDigit}+|\\p{XDigit}*+(?<=\\w)(\\.\\d*([eE][+-]?\\d+)?)?)");

  private static final String TIME = "(sim|issue|arrival)?(time|timestamp|ts)";

  private static final List<Column> WITH_UNITS =
      List.of(Column.SIZE, Column.THINK, Column.CYCLE, Column.TICK);

  /** What headers call each column, in small letters and without punctuation. */
  private static final Map<Column, String> NAMES =
      Map.of(
          Column.ADDRESS,
          "(mem|memory|data|p|phys|physical|v|virt|virtual|hex)?(addr|address)(hex|\\d+)?",
          Column.OPERATION,
          "op|operation|rw|readwrite|cmd|command|kind|access|(access|op|req|request)?type",
          Column.SIZE,
          "(size|length|len)(b|bytes?)?|bytes",
          Column.PROCESSOR,
          "(processor|proc|cpu|core|thread|hart)(id)?|tid",
          Column.THINK,
          "(think|thinktime|gap)(cycles?)?",
          Column.CYCLE,
          "(time|timestamp|clock|clk)(cycles?)?|cycles?",
          Column.TICK,
          "ticks?|" + TIME + "(in)?(ticks?|[fpnuµμm]?s(ecs?|econds)?)");

  /**
   * The line that names an address column, above a row with a number in that column. Failing that,
   * it is the last that names one, so that the row below it is blamed. A comment counts only if it
   * has a name for each cell of that row.
   */
  static Optional<TableHeader> find(List<Line> sample) {
    Optional<TableHeader> named = Optional.empty();
    for (int i = 0; i < Math.min(sample.size(), MOST_ABOVE); i++) {
      TableHeader header = at(sample, i);
      int address = header.columns().indexOf(Column.ADDRESS);
      if (address >= 0 && header.names.stream().noneMatch(name -> name.matches("\\d+|0x.*"))) {
        boolean comment = sample.get(i).isComment();
        List<String> row =
            sample.stream()
                .skip(i + 1L)
                .filter(line -> !line.isComment())
                .map(line -> cells(line.text(), header.delimiter))
                .findFirst()
                .orElse(List.of());
        boolean fits = address < row.size() && isNumber(row.get(address));
        if (fits && (!comment || row.size() == header.names.size())) {
          return Optional.of(header);
        }
        named = comment ? named : Optional.of(header);
      }
    }
    return named;
  }

  /** This line of the sample, divided by the delimiter that gives the most names. */
  static TableHeader at(List<Line> sample, int index) {
    String text = sample.get(index).text().replaceFirst("^#", "");
    TableHeader best = new TableHeader(index, ',', List.of(text));
    for (char delimiter : DELIMITERS) {
      List<String> names = cells(text, delimiter);
      best = names.size() > best.names.size() ? new TableHeader(index, delimiter, names) : best;
    }
    // One name may have several words, as "Memory Address" has.
    return best.names.size() > 1 || best.columns().contains(Column.ADDRESS)
        ? best
        : new TableHeader(index, NO_DELIMITER, wordsOf(text));
  }

  static List<String> cells(String line, char delimiter) {
    if (delimiter != NO_DELIMITER) {
      return TableReader.cells(line, delimiter);
    }
    Cells cells = Cells.of(line);
    cells.split(0, SEPARATORS);
    return cells.texts();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** What each name means; skip where it means nothing. */
  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      // What stands in brackets matters only as the unit of a time or a size.
      String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9µμ]", "");
      String bare = name.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^a-z0-9]", "");
      columns.add(
          NAMES.keySet().stream()
              .filter(
                  column -> (WITH_UNITS.contains(column) ? plain : bare).matches(NAMES.get(column)))
              .filter(column -> column != Column.OPERATION || !columns.contains(column))
              .sorted()
              .findFirst()
              .orElse(Column.SKIP));
    }
    return columns;
  }

  /** A unit in brackets, or the # of "core #", belongs to the word before it. */
  private static List<String> wordsOf(String text) {
    return cells(text.replaceAll(" (?=[(\\[#])", ""), NO_DELIMITER);
  }
}
