package org.contend.core.trace;

import java.util.List;
import java.util.stream.Stream;
import org.contend.core.access.Trace.Pace;
import org.contend.core.trace.TraceColumns.Column;

/** The lines of a format that has a name. Of its rows of columns, the first that fits counts. */
final class RowSyntax implements TextReader.Syntax {
  private static final int COLON = Cells.separators(":");

  private final ColumnRow[] rows;
  private final int separators;
  private final List<String> remarks;
  private final boolean[] startsRemark = new boolean[128];

  /** Takes "radix; row | row; operations; separators besides blanks; starts of remarks". */
  RowSyntax(String description) {
    List<String> parts = Stream.of((description + ";;").split(";", -1)).map(String::strip).toList();
    int radix = Integer.parseInt(parts.get(0));
    // Only Dinero, which has no separators but blanks, writes its sizes like its addresses.
    int sizeRadix = parts.get(3).isEmpty() ? radix : 10;
    var operations = ColumnRow.operations(parts.get(2));
    rows =
        Stream.of(parts.get(1).split(" \\| "))
            .map(row -> Stream.of(row.split(" ")).map(Column::labelled).toList())
            .map(row -> new ColumnRow(row, radix, sizeRadix, operations, ColumnRow.Fit.OPEN_ENDED))
            .toArray(ColumnRow[]::new);
    separators = Cells.separators(parts.get(3));
    remarks = List.of(("# " + parts.get(4)).split(" "));
    remarks.forEach(remark -> startsRemark[remark.charAt(0)] = true);
  }

  Pace pace() {
    return rows[0].pace();
  }

  @Override
  public boolean read(Cells line, TraceRecord record) {
    if (startsRemark[line.first() & 0x7F] && remarks.stream().anyMatch(line::startsWith)) {
      ColumnRow.requireComment(line);
      return true;
    }
    line.split(0, separators);
    int row = 0;
    while (row < rows.length - 1 && !rows[row].fits(line)) {
      row++;
    }
    rows[row].read(line, record);
    return true;
  }

  /** The one text format that is no row of columns: each "mem" is followed by an address. */
  static boolean readSpike(Cells line, TraceRecord record) {
    if (line.first() == '#') {
      return true;
    }
    line.split(0, COLON);
    record.processor = line.number(1, 10, "core", Long.MAX_VALUE);
    // Only a commit has a privilege level. The other lines are the disassembly and traps of -l.
    if (line.text(2).length() == 1) {
      line.number(4, 16, "instruction");
      for (int cell = 5; cell < line.count(); cell++) {
        if (line.startsWith(cell, "mem")) {
          record.add(line.number(cell + 1, 16, "address"), line.startsWith(cell + 2, "0x"));
        }
      }
      record.think = record.accesses == 0 ? 1 : 0;
    }
    return true;
  }
}
