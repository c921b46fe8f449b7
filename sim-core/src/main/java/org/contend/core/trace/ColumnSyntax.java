package org.contend.core.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.core.part.Limits;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;

/** Lines that are a fixed row of fields. Trailing operation and skip columns may be absent. */
final class ColumnSyntax implements LineSyntax {
  static final String BLANKS = " \t";
  static final String ANY_SEPARATOR = " \t,:;";

  static final Map<String, Operation> USUAL_OPERATIONS =
      operations(
          "r=read rd=read read=read l=read ld=read load=read 0=read",
          "w=write wr=write write=write s=write st=write store=write 1=write");

  private static final boolean[] QUOTE_END = marking("\"\r\n");

  private final Column[] columns;
  private final int required;
  private final boolean hex;
  private final long[] keys;
  private final Operation[] meanings;
  private final boolean blanksSeparate;
  private final boolean[] separators;
  private final boolean[] skipEnds;
  private final boolean[] wordEnds;

  ColumnSyntax(
      List<Column> columns, int radix, Map<String, Operation> operations, String separators) {
    this.columns = columns.toArray(Column[]::new);
    int count = columns.size();
    while (List.of(Column.SKIP, Column.OPERATION).contains(columns.get(count - 1))) {
      count--;
    }
    this.required = count;
    this.hex = radix == 16;
    this.keys = operations.keySet().stream().mapToLong(LineScanner::keyOf).toArray();
    this.meanings = operations.values().toArray(Operation[]::new);
    this.blanksSeparate = separators.contains(" ");
    this.separators = marking(separators);
    this.skipEnds = marking(separators + "\r\n");
    this.wordEnds = marking(separators + " \t\"#\r\n");
  }

  /** A row of the table of formats, such as {@code ("operation address", 16, "r=read w=write")}. */
  static ColumnSyntax of(String columns, int radix, String operations) {
    return of(columns, radix, operations, BLANKS);
  }

  static ColumnSyntax of(String columns, int radix, String operations, String separators) {
    List<Column> named =
        Stream.of(columns.toUpperCase(Locale.ROOT).split(" ")).map(Column::valueOf).toList();
    return new ColumnSyntax(
        named, radix, operations.isEmpty() ? Map.of() : operations(operations), separators);
  }

  @Override
  public void read(LineScanner line, TraceRecord record) {
    if (separators[line.peek()] && isEmptyRow(line)) {
      return;
    }
    Operation operation = Operation.READ;
    long address = 0;
    for (int i = 0; i < columns.length; i++) {
      if (i > 0 && !passSeparator(line)) {
        line.expect(i >= required);
        break;
      }
      Column column = columns[i];
      boolean quoted = line.take('"');
      if (column == Column.ADDRESS) {
        address = hex ? line.hex() : line.decimalOrPrefixedHex();
      } else if (column == Column.OPERATION) {
        operation = operation(line);
      } else if (column == Column.THINK) {
        record.think = line.decimal((long) Limits.TIME);
      } else if (column == Column.CYCLE) {
        record.earliest = line.decimal((long) Limits.CYCLES);
      } else if (column == Column.PROCESSOR) {
        record.processor = line.decimal(Long.MAX_VALUE);
      } else if (i == columns.length - 1) {
        line.skipRest();
        break;
      } else {
        skipField(line, quoted);
      }
      line.expect(!quoted || line.take('"'));
    }
    passSeparators(line);
    perform(operation, address, line, record);
  }

  @Override
  public Timing timing() {
    if (has(Column.THINK) || has(Column.CYCLE)) {
      return Timing.ALWAYS;
    }
    List<Operation> all = List.of(meanings);
    return all.contains(Operation.FETCH) || all.contains(Operation.COMPUTE)
        ? Timing.WITH_INSTRUCTIONS
        : Timing.NEVER;
  }

  @Override
  public boolean hasProcessors() {
    return has(Column.PROCESSOR);
  }

  static boolean[] marking(String symbols) {
    boolean[] marked = new boolean[256];
    symbols.chars().forEach(symbol -> marked[symbol] = true);
    return marked;
  }

  private static void perform(
      Operation operation, long address, LineScanner line, TraceRecord record) {
    if (operation == Operation.FETCH) {
      record.think++;
    } else if (operation == Operation.COMPUTE) {
      record.think += line.atMost(address, (long) Limits.TIME);
    } else if (operation != Operation.SKIP) {
      record.request(address);
      if (operation == Operation.MODIFY) {
        record.request(address);
      }
    }
  }

  private boolean isEmptyRow(LineScanner line) {
    int start = line.at;
    passSeparators(line);
    boolean empty = line.peek() == '\n' || line.peek() == '\r';
    line.at = empty ? line.at : start;
    return empty;
  }

  /** Spreadsheets, and loops that print a separator after each field, leave some at the end. */
  private void passSeparators(LineScanner line) {
    while (separators[line.peek()]) {
      line.at++;
    }
  }

  /** Passes one separator with the blanks around it, so that an empty cell stays a cell. */
  private boolean passSeparator(LineScanner line) {
    boolean separated = passPadding(line) && blanksSeparate;
    if (separators[line.peek()]) {
      line.at++;
      separated = true;
      passPadding(line);
    }
    return separated && !line.atLineEnd();
  }

  private boolean passPadding(LineScanner line) {
    int start = line.at;
    while (line.peek() == ' ' || (blanksSeparate && line.peek() == '\t')) {
      line.at++;
    }
    return line.at > start;
  }

  private void skipField(LineScanner line, boolean quoted) {
    line.skipUntil(quoted ? QUOTE_END : skipEnds);
    while (quoted && line.take("\"\"")) {
      line.skipUntil(QUOTE_END);
    }
  }

  private Operation operation(LineScanner line) {
    line.expect(!wordEnds[line.peek()]);
    long key = line.wordKey(wordEnds);
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] == key) {
        return meanings[i];
      }
    }
    throw line.fault("unknown operation in");
  }

  private boolean has(Column column) {
    return List.of(columns).contains(column);
  }

  private static Map<String, Operation> operations(String... pairs) {
    Map<String, Operation> operations = new HashMap<>();
    for (String pair : String.join(" ", pairs).split(" ", -1)) {
      String[] sides = pair.split("=", 2);
      operations.put(sides[0], Operation.valueOf(sides[1].toUpperCase(Locale.ROOT)));
    }
    return operations;
  }
}
