package org.contend.core.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contend.core.access.Trace.Pace;
import org.contend.core.part.Limits;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a line as a row of columns. */
final class ColumnRow {
  private static final Map<String, Operation> USUAL_OPERATIONS =
      operations(
          "r=read rd=read read=read l=read ld=read load=read 0=read"
              + " w=write wr=write write=write s=write st=write store=write 1=write");

  /** Stands for every word that is not listed. */
  private static final String OTHERS = "";

  /** A row that starts with one of these would pass for a comment, and be lost. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|VALUE)!)|#{3,}[,;\t]");

  private final Pace pace;
  private final int mostCells;
  private final boolean optional;
  private final int radix;
  private final int sizeRadix;

  // Where the columns stand; negative if they do not.
  private final int[] addressCells;
  private final int writeBackCell;
  private final int operationCell;
  private final int sizeCell;
  private final int processorCell;
  private final int thinkCell;
  private final int stampCell;

  private final long[] words;
  private final Operation[] meanings;
  private final @Nullable Operation others;

  /** How strictly a line must have its columns. */
  enum Fit {
    /** It has no more cells than there are columns. */
    CLOSED,
    /** A skip in the last place stands for any number of cells. */
    OPEN_ENDED,
    /** Even its only address may be absent, as an optional group of a pattern may. */
    OPTIONAL_ADDRESS
  }

  /** Without any operations, the usual ones apply. */
  ColumnRow(List<Column> columns, int radix, int sizeRadix, Map<String, Operation> given, Fit fit) {
    Map<String, Operation> operations = given.isEmpty() ? USUAL_OPERATIONS : given;
    this.radix = radix;
    this.sizeRadix = sizeRadix;
    boolean openEnded = fit == Fit.OPEN_ENDED && columns.get(columns.size() - 1) == Column.SKIP;
    mostCells = openEnded ? Integer.MAX_VALUE : columns.size();
    addressCells =
        IntStream.range(0, columns.size()).filter(i -> columns.get(i) == Column.ADDRESS).toArray();
    optional = fit == Fit.OPTIONAL_ADDRESS || addressCells.length > 1;
    writeBackCell = columns.indexOf(Column.WRITE_BACK);
    operationCell = columns.indexOf(Column.OPERATION);
    sizeCell = columns.indexOf(Column.SIZE);
    processorCell = columns.indexOf(Column.PROCESSOR);
    thinkCell = columns.indexOf(Column.THINK);
    stampCell = Math.max(columns.indexOf(Column.CYCLE), columns.indexOf(Column.TICK));
    if (stampCell >= 0) {
      pace = columns.contains(Column.TICK) ? Pace.TICKS : Pace.CYCLES;
    } else {
      pace = thinkCell >= 0 ? Pace.THINK : Pace.NONE;
    }
    words = operations.keySet().stream().mapToLong(ColumnRow::keyOf).toArray();
    meanings = operations.values().toArray(Operation[]::new);
    others = operations.get(OTHERS);
  }

  /** The meanings in a text such as "r=read w=write". An empty word stands for all others. */
  static Map<String, Operation> operations(String pairs) {
    Map<String, Operation> operations = new LinkedHashMap<>();
    for (String pair : pairs.split(" ", -1)) {
      String[] sides = pair.split("=", 2);
      operations.put(sides[0], Operation.valueOf(sides[1].toUpperCase(Locale.ROOT)));
    }
    return operations;
  }

  /** Refuses a line that starts with #, and yet is no comment. */
  static void requireComment(Cells line) {
    if (SPREADSHEET_ERROR.matcher(line.line().strip()).lookingAt()) {
      throw new Cells.Unreadable("it starts with a spreadsheet's error");
    }
  }

  /** What the columns say about time. Instruction fetches are not counted here. */
  Pace pace() {
    return pace;
  }

  /** Whether the line has no more cells than the row, and a known word as its operation. */
  boolean fits(Cells line) {
    return line.count() <= mostCells && operation(line, line.count()) != null;
  }

  void read(Cells line, TraceRecord record) {
    int cells = line.count();
    Operation operation = operation(line, cells);
    if (cells > mostCells || operation == null) {
      throw misfit(line);
    }
    if (operation == Operation.FETCH || operation == Operation.COMPUTE) {
      // A damaged line must not pass for an instruction, so its address is read in any case.
      long number =
          isIdle(line, addressCells[0]) ? 0 : line.number(addressCells[0], radix, "address");
      long cycles =
          operation == Operation.FETCH ? 1 : Cells.atMost(number, "count", (long) Limits.TIME);
      // Time stamps already hold the time that instructions took.
      record.think = stampCell < 0 ? cycles : 0;
    } else if (operation != Operation.SKIP) {
      addAccesses(line, record, operation);
    }
    if (processorCell >= 0) {
      record.processor = line.number(processorCell, 10, "processor", Long.MAX_VALUE);
    }
    if (thinkCell >= 0) {
      record.think += line.number(thinkCell, 10, "think time", (long) Limits.TIME);
    }
    if (stampCell >= 0) {
      record.stamp = line.number(stampCell, 10, "time", Long.MAX_VALUE);
    }
  }

  private void addAccesses(Cells line, TraceRecord record, Operation operation) {
    addLanes(line, record, operation == Operation.WRITE);
    record.lanes = record.accesses;
    if (operation == Operation.MODIFY) {
      addLanes(line, record, true);
    }
    if (writeBackCell >= 0 && !line.isEmpty(writeBackCell)) {
      record.add(line.number(writeBackCell, radix, "address"), true);
    }
    if (sizeCell >= 0 && record.accesses > 0) {
      record.size = (int) Math.max(1, line.number(sizeCell, sizeRadix, "size", Limits.ACCESS));
    }
  }

  private void addLanes(Cells line, TraceRecord record, boolean writes) {
    for (int cell : addressCells) {
      if (!isIdle(line, cell)) {
        record.add(line.number(cell, radix, "address"), writes);
      }
    }
  }

  private boolean isIdle(Cells line, int cell) {
    return optional
        && (line.isEmpty(cell) || (addressCells.length > 1 && line.startsWith(cell, "-")));
  }

  /** A line that ends before its operation reads. */
  private @Nullable Operation operation(Cells line, int cells) {
    if (operationCell < 0 || operationCell >= cells) {
      return Operation.READ;
    }
    long word = line.word(operationCell);
    for (int i = 0; i != words.length; i++) {
      if (words[i] == word) {
        return meanings[i];
      }
    }
    return others;
  }

  private Cells.Unreadable misfit(Cells line) {
    return new Cells.Unreadable(
        line.count() > mostCells
            ? "it has " + line.count() + " fields, not " + mostCells
            : "the operation " + TraceException.quote(line.text(operationCell)) + " is unknown");
  }

  private static long keyOf(String word) {
    Cells cell = Cells.of(word);
    cell.mark(0, word.length());
    return cell.word(0);
  }
}
