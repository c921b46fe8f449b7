package org.contend.cli.view.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.FilledColumn;
import org.contend.cli.format.TextTable;
import org.contend.scenario.read.caption.ValueText;

/** Every combination of two variables, with one down the side and the other across the top. */
final class Grid {
  /** With fewer values on a side, a row for each point says more in as little room. */
  private static final int LEAST_VALUES = 3;

  private final String down;
  private final String across;
  private final List<Object> sides;
  private final List<Object> tops;
  private final Map<List<Object>, ComparisonRow> rows = new HashMap<>();

  private Grid(String down, String across, List<ComparisonRow> all) {
    this.down = down;
    this.across = across;
    this.sides = all.stream().map(row -> value(row, down)).distinct().toList();
    this.tops = all.stream().map(row -> value(row, across)).distinct().toList();
    all.forEach(row -> rows.put(List.of(value(row, down), value(row, across)), row));
  }

  /** The grid of these rows, if they make one that fits the page either way round. */
  static Optional<Grid> of(List<String> keys, List<ComparisonRow> rows, Predicate<Grid> fits) {
    if (keys.size() != 2) {
      return Optional.empty();
    }
    return Stream.of(0, 1)
        .map(down -> new Grid(keys.get(down), keys.get(1 - down), rows))
        .filter(grid -> grid.isComplete(rows.size()) && fits.test(grid))
        .findFirst();
  }

  TextTable table(Function<ComparisonRow, Cell> cell) {
    List<FilledColumn> columns = new ArrayList<>();
    for (Object top : tops) {
      columns.add(
          FilledColumn.of(
              Column.number(ValueText.text(top)).under(across),
              sides,
              side -> cell.apply(Objects.requireNonNull(rows.get(List.of(side, top))))));
    }
    return TextTable.ofFilled(List.of(FilledColumn.ofValues(down, sides)), columns);
  }

  private boolean isComplete(int count) {
    return Math.min(sides.size(), tops.size()) >= LEAST_VALUES
        && rows.size() == count
        && count == sides.size() * tops.size();
  }

  private static Object value(ComparisonRow row, String key) {
    return row.keys().getOrDefault(key, "");
  }
}
