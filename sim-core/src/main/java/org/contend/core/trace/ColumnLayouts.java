package org.contend.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;
import org.contend.core.trace.TraceSample.Line;

/** Completes a description of columns from the file: its header row, and its addresses' radix. */
final class ColumnLayouts {
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[ \t]*[,:;][ \t]*|[ \t]+");

  /** What headers call each column, in small letters and without punctuation or a unit. */
  private static final Map<Column, String> NAMES =
      Map.of(
          Column.ADDRESS,
          "(mem|memory|data|p|phys|physical|v|virt|virtual|hex)?(addr|address)(hex)?",
          Column.OPERATION,
          "op|operation|rw|readwrite|cmd|command|kind|access|(access|op|req|request)?type",
          Column.PROCESSOR,
          "(processor|proc|cpu|core|thread|hart)(id)?|tid",
          Column.THINK,
          "think|thinktime|gap",
          Column.CYCLE,
          "cycle|time|timestamp|tick|clock|clk");

  private ColumnLayouts() {}

  static boolean hasHeader(TraceSample sample) {
    return namedBy(sample.lines().get(0)).contains(Column.ADDRESS);
  }

  static TraceLayout of(TraceSample sample, TraceColumns described) {
    Line first = sample.requireText().lines().get(0);
    boolean hasHeader = hasHeader(sample);
    if (described.columns().isEmpty() && !hasHeader) {
      throw new TraceException(
          sample.path(),
          first.number(),
          TraceException.quote(first.text())
              + " is no header row with a column called address"
              + ColumnGuess.advice(sample));
    }
    List<Column> columns = described.columns().isEmpty() ? namedBy(first) : described.columns();
    String delimiter = hasHeader ? delimiter(first) : "";
    List<String> addresses = new ArrayList<>();
    for (Line line : sample.lines().subList(hasHeader ? 1 : 0, sample.lines().size())) {
      cells(line.text(), delimiter).stream()
          .skip(columns.indexOf(Column.ADDRESS))
          .findFirst()
          .ifPresent(addresses::add);
    }
    int radix = described.radix().orElse(ColumnGuess.radix(addresses));
    TraceColumns whole =
        new TraceColumns(
            columns,
            OptionalInt.of(radix),
            columns.contains(Column.OPERATION) ? described.operations() : Map.of(),
            described.prefix());
    TraceLayout layout =
        layout(whole, described.equals(TraceColumns.FROM_HEADER), hasHeader, delimiter);
    boolean open =
        described.radix().isEmpty()
            && addresses.stream().allMatch(address -> address.matches("\\d+"))
            && addresses.stream().distinct().count() < TraceSample.TELLING_ADDRESSES;
    return open
        ? layout.warning(
            ("its addresses were read in radix %s, but they may be in radix %s; set radix under"
                    + " format to say which")
                .formatted(radix, radix == 10 ? 16 : 10))
        : layout;
  }

  /** The fields of a line. Without a delimiter, any separator divides them. */
  static List<String> cells(String line, String delimiter) {
    // A quoted cell is one word, whatever it holds.
    StringBuilder unquoted = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length() && (quoted || line.charAt(i) != '#'); i++) {
      char symbol = line.charAt(i);
      if (symbol == '"') {
        quoted = !quoted;
      } else {
        unquoted.append(quoted && ColumnSyntax.ANY_SEPARATOR.indexOf(symbol) >= 0 ? '_' : symbol);
      }
    }
    String text = unquoted.toString().strip();
    String[] cells = delimiter.isEmpty() ? ANY_SEPARATOR.split(text) : text.split(delimiter);
    return List.of(cells).stream().map(String::strip).toList();
  }

  private static TraceLayout layout(
      TraceColumns whole, boolean csv, boolean hasHeader, String delimiter) {
    Map<String, Operation> operations =
        whole.operations().isEmpty() ? ColumnSyntax.USUAL_OPERATIONS : whole.operations();
    String separators = delimiter.isEmpty() ? ColumnSyntax.ANY_SEPARATOR : delimiter;
    String expected = "the format is " + whole;
    if (whole.columns().contains(Column.OPERATION) && whole.operations().isEmpty()) {
      expected += ", and operations under format can name more than reads and writes";
    }
    return new TraceLayout(
        csv ? TraceFormat.CSV : TraceFormat.COLUMNS,
        csv ? TraceFormat.CSV.label() : whole.toString(),
        Optional.of(
            new ColumnSyntax(whole.columns(), whole.radix().orElseThrow(), operations, separators)),
        expected,
        whole.prefix(),
        hasHeader,
        Optional.empty());
  }

  /** Under a header with a delimiter, cells may be empty or hold spaces. */
  private static String delimiter(Line header) {
    return List.of(";", ",", "\t").stream()
        .filter(header.text().strip()::contains)
        .findFirst()
        .orElse("");
  }

  /** The columns that a line names if it is a header. Of two with one meaning the first counts. */
  private static List<Column> namedBy(Line header) {
    List<Column> columns = new ArrayList<>();
    for (String cell : cells(header.text(), delimiter(header))) {
      String name = cell.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^a-z0-9]", "");
      columns.add(
          NAMES.entrySet().stream()
              .filter(names -> name.matches(names.getValue()) && !columns.contains(names.getKey()))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(Column.SKIP));
    }
    return columns;
  }
}
