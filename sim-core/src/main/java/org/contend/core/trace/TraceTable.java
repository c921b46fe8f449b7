package org.contend.core.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.contend.core.trace.TextReader.Line;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;

/** Completes a description of columns from the file: its header, its delimiter and its radix. */
final class TraceTable {
  private static final String TIME_OR_PROCESSOR =
      "(?i).*(time|tick|cycle|clock|stamp|delay|cpu|core|proc|thread|master|requestor|requester"
          + "|initiator|source|agent|port).*";

  private static final String OTHER_NUMBERS = "(?i)pc|ip|data|value|index|seq|row|line|no\\.?|";

  private final Path path;
  private final TraceColumns described;
  private final List<Line> sample;
  private final Optional<TableHeader> header;
  private final char delimiter;
  private final List<List<String>> rows;

  private TraceTable(Path path, TraceColumns described) {
    this.path = path;
    this.described = described;
    sample = TextReader.sample(path, described.prefix());
    header = TableHeader.find(sample).or(this::unknownHeader);
    List<String> lines =
        sample.stream()
            .skip(header.map(found -> found.index() + 1).orElse(0))
            .filter(line -> !line.isComment())
            .map(Line::text)
            .toList();
    delimiter =
        described.prefix().isEmpty()
            ? header
                .map(TableHeader::delimiter)
                .orElseGet(() -> delimiterOf(lines.stream().findFirst().orElse("")))
            : TableHeader.NO_DELIMITER;
    rows = lines.stream().map(line -> TableHeader.cells(line, delimiter)).toList();
  }

  static TraceLayout of(Path path, TraceColumns described) {
    return new TraceTable(path, described).layout();
  }

  private TraceLayout layout() {
    boolean named = described.columns().isEmpty();
    List<Column> columns = named ? namedColumns() : described.columns();
    Radix radix =
        Radix.of(
            described.radix(),
            where(columns, Column.ADDRESS).stream().flatMap(cell -> column(cell).stream()));
    Map<String, Operation> operations =
        columns.contains(Column.OPERATION) ? described.operations() : Map.of();
    TraceColumns whole =
        new TraceColumns(columns, "", OptionalInt.of(radix.base()), operations, described.prefix());
    // Under a header, a cell too many would shift the others.
    ColumnRow.Fit fit = named && isTable() ? ColumnRow.Fit.CLOSED : ColumnRow.Fit.OPEN_ENDED;
    ColumnRow row = new ColumnRow(columns, radix.base(), 10, operations, fit);
    TextReader.Syntax syntax = (line, record) -> read(line, record, row, columns);
    int skipped = header.map(found -> sample.get(found.index()).number()).orElse(0L).intValue();
    boolean padded =
        sample.stream()
            .anyMatch(line -> line.text().contains(" \"") || line.text().contains("\" "));
    String expected = "the format is " + whole;
    return new TraceLayout(
        described.equals(TraceColumns.FROM_HEADER) ? "csv" : whole.toString(),
        row.pace(),
        () ->
            isTable()
                ? new TableReader(path, delimiter, padded, skipped, syntax, expected)
                : new TextReader(path, syntax, expected).below(skipped),
        named ? names(where(columns, Column.SKIP)) : List.of(),
        radix.warning());
  }

  private boolean read(Cells line, TraceRecord record, ColumnRow row, List<Column> columns) {
    if (!isTable()) {
      if (!line.startsWith(described.prefix())) {
        return false;
      }
      line.split(described.prefix().length(), TableHeader.SEPARATORS);
    }
    // In a column that is skipped, # may start a label.
    boolean marked = line.startsWith(0, "#");
    boolean labelled =
        marked
            && columns.get(0) == Column.SKIP
            && (isTable() || line.text(0).length() > 1)
            && TableHeader.isNumber(line.text(columns.indexOf(Column.ADDRESS)));
    if (marked && !labelled) {
      ColumnRow.requireComment(line);
    } else if (line.count() > 0) {
      row.read(line, record);
    }
    return true;
  }

  private boolean isTable() {
    return delimiter != TableHeader.NO_DELIMITER;
  }

  /** Above columns that are described, a first line without any number is a header too. */
  private Optional<TableHeader> unknownHeader() {
    return IntStream.range(0, described.columns().isEmpty() ? 0 : sample.size())
        .filter(index -> !sample.get(index).isComment())
        .limit(1)
        .filter(index -> !sample.get(index).text().matches(".*\\b(\\d|\\p{XDigit}+\\b).*"))
        .mapToObj(index -> TableHeader.at(sample, index))
        .findFirst();
  }

  /** Without a header, a file is a table if one delimiter alone sets off the described columns. */
  private char delimiterOf(String line) {
    List<Column> columns = described.columns();
    for (char candidate : TableHeader.DELIMITERS) {
      List<String> cells = TableReader.cells(line, candidate);
      if (columns.size() > 1
          && cells.size() >= columns.size()
          && IntStream.range(0, columns.size())
              .allMatch(i -> columns.get(i) == Column.SKIP || cells.get(i).matches("[^\\s,:;]*"))) {
        return candidate;
      }
    }
    return TableHeader.NO_DELIMITER;
  }

  /** The columns that the header names, unless it leaves a time or a processor in doubt. */
  private List<Column> namedColumns() {
    if (header.isEmpty()) {
      throw new TraceException(
          path,
          sample.get(0).number(),
          TraceException.quote(sample.get(0).text())
              + " is no header row with a column called address; set columns under format");
    }
    List<Column> columns = header.get().columns();
    List<Integer> times = where(columns, Column.CYCLE, Column.TICK, Column.THINK);
    List<Integer> doubtful = new ArrayList<>();
    for (int cell = 0; cell < columns.size(); cell++) {
      Column column = columns.get(cell);
      boolean inDoubt =
          column == Column.SKIP
              ? (times.isEmpty() || !columns.contains(Column.PROCESSOR)) && mayMatter(cell)
              : Collections.frequency(columns, column) > 1
                  || (times.contains(cell) && where(columns, Column.CYCLE, Column.TICK).size() > 1);
      if (inDoubt) {
        doubtful.add(cell);
      }
    }
    if (doubtful.isEmpty()) {
      return columns;
    }
    List<String> template = new ArrayList<>(columns.stream().map(Column::label).toList());
    doubtful.forEach(cell -> template.set(cell, "?"));
    Line line = sample.get(header.get().index());
    throw new TraceException(
        path,
        line.number(),
        ("the header %s leaves open what to make of %s; set format: {columns: %s}, with processor,"
                + " cycle, tick, think, address, size or skip for each ?%s")
            .formatted(
                TraceException.quote(line.text()),
                String.join(" and ", names(doubtful).stream().map(TraceException::quote).toList()),
                template,
                columns.contains(Column.TICK) ? ", and ticks_per_cycle beside format" : ""));
  }

  /** Whether the name or the numbers of an unknown column could be a time's or a processor's. */
  private boolean mayMatter(int cell) {
    String name = header.orElseThrow().names().get(cell);
    List<String> values = column(cell);
    return name.matches(TIME_OR_PROCESSOR)
        || (!name.matches(OTHER_NUMBERS)
            && !values.isEmpty()
            && values.stream().allMatch(value -> value.matches("\\d[\\d.,:eE+-]*")));
  }

  private List<String> column(int cell) {
    return rows.stream()
        .filter(row -> cell < row.size() && !row.get(cell).isEmpty())
        .map(row -> row.get(cell))
        .toList();
  }

  private List<String> names(List<Integer> cells) {
    return cells.stream()
        .map(header.orElseThrow().names()::get)
        .filter(it -> !it.isEmpty())
        .toList();
  }

  private static List<Integer> where(List<Column> columns, Column... wanted) {
    return IntStream.range(0, columns.size())
        .filter(cell -> List.of(wanted).contains(columns.get(cell)))
        .boxed()
        .toList();
  }
}
