package org.contend.cli.format;

import java.util.List;
import java.util.function.Function;
import org.contend.scenario.read.caption.ValueText;

/**
 * A column with all its cells. Every table is made of these, so a heading stays beside its content.
 */
public record FilledColumn(Column column, List<Cell> cells) {
  public static <T> FilledColumn of(Column column, List<T> rows, Function<T, Cell> cell) {
    return new FilledColumn(column, rows.stream().map(cell).toList());
  }

  /** A column of plain text. */
  public static <T> FilledColumn ofText(String title, List<T> rows, Function<T, String> text) {
    return of(Column.text(title), rows, text.andThen(Cell::of));
  }

  /** A column of the values of a variable. */
  public static FilledColumn ofValues(String title, List<Object> values) {
    return of(
        Column.ofVariable(title, values.stream()), values, value -> Cell.of(ValueText.text(value)));
  }

  public FilledColumn headed(Column other) {
    return new FilledColumn(other, cells);
  }

  public boolean isEmpty() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }
}
