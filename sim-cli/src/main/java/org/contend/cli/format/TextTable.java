package org.contend.cli.format;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A table in no particular format. The rows are read more than once and never copied, so a long
 * table can make them on demand.
 *
 * @param columns from left to right
 * @param keyColumns how many leading columns identify a row; a terminal repeats them when it has to
 *     cut a wide table into several
 * @param rows each with a cell for every column
 */
public record TextTable(List<Column> columns, int keyColumns, List<List<Cell>> rows) {
  /** A table whose rows are made when they are read. */
  public static TextTable lazy(
      List<Column> columns, int keyColumns, int size, IntFunction<List<Cell>> row) {
    return new TextTable(
        columns,
        keyColumns,
        new AbstractList<>() {
          @Override
          public List<Cell> get(int index) {
            return row.apply(index);
          }

          @Override
          public int size() {
            return size;
          }
        });
  }
}
