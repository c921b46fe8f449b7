package org.contend.cli.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.contend.cli.text.Cell;
import org.contend.cli.text.Column;
import org.contend.cli.text.TextTable;

/** A column with all its cells, so that tables can be tried in several combinations. */
record Series(Column column, List<Cell> cells) {
  static <T> Series of(Column column, List<T> rows, Function<T, Cell> cell) {
    return new Series(column, rows.stream().map(cell).toList());
  }

  /** A column of the values of a variable. */
  static Series ofValues(String title, List<Object> values) {
    boolean numeric = values.stream().allMatch(Number.class::isInstance);
    Column column = numeric ? Column.number(title) : Column.text(title);
    return of(column, values, value -> Cell.of(Values.text(value)));
  }

  /** The keys and the figures side by side, leaving out figures of which there are none. */
  static TextTable table(List<Series> keys, List<Series> figures) {
    List<Series> all = new ArrayList<>(keys);
    figures.stream().filter(series -> !series.isEmpty()).forEach(all::add);
    return TextTable.lazy(
        all.stream().map(Series::column).toList(),
        keys.size(),
        all.isEmpty() ? 0 : all.get(0).cells().size(),
        row -> all.stream().map(series -> series.cells().get(row)).toList());
  }

  Series headed(Column other) {
    return new Series(other, cells);
  }

  boolean isEmpty() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }
}
