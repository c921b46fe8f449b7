package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.TextTable;
import org.contend.scenario.read.caption.ValueText;

/** A column with all its cells, so that tables can be tried in several combinations. */
record FilledColumn(Column column, List<Cell> cells) {
  static <T> FilledColumn of(Column column, List<T> rows, Function<T, Cell> cell) {
    return new FilledColumn(column, rows.stream().map(cell).toList());
  }

  /** A column of the values of a variable. */
  static FilledColumn ofValues(String title, List<Object> values) {
    Column column = Column.ofVariable(title, values.stream());
    return of(column, values, value -> Cell.of(ValueText.text(value)));
  }

  /** The keys and the figures side by side, leaving out figures of which there are none. */
  static TextTable table(List<FilledColumn> keys, List<FilledColumn> figures) {
    List<FilledColumn> all = new ArrayList<>(keys);
    figures.stream().filter(filled -> !filled.isEmpty()).forEach(all::add);
    return TextTable.lazy(
        all.stream().map(FilledColumn::column).toList(),
        keys.size(),
        all.isEmpty() ? 0 : all.get(0).cells().size(),
        row -> all.stream().map(filled -> filled.cells().get(row)).toList());
  }

  FilledColumn headed(Column other) {
    return new FilledColumn(other, cells);
  }

  boolean isEmpty() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }
}
