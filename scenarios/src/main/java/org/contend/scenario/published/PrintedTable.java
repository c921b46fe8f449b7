package org.contend.scenario.published;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.contend.scenario.document.Formula;
import org.contend.scenario.document.Node;
import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problems;
import org.contend.scenario.document.Spelling;
import org.contend.scenario.expression.Arithmetic;
import org.contend.scenario.expression.ExpressionException;
import org.contend.scenario.verdict.Check;

/** The printed numbers of one figure, by the values of the variables that name its rows. */
final class PrintedTable {
  private static final String INTERVAL = "interval";
  private static final Set<String> BLANKS = Set.of("", "-");

  private final Names names;
  private final Margin statedInterval;
  private final List<String> titles = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<List<Object>, Line> lines = new LinkedHashMap<>();

  /** A row whose numbers may still be formulas of the variables. */
  private record Line(
      Written written,
      Map<Column, Function<Map<String, Object>, Printed>> numbers,
      Margin interval,
      Map<String, String> extras) {}

  /** Reads {@code columns} and {@code rows}, or a single {@code value}, or finds neither. */
  PrintedTable(Written figure, Names names, Problems problems) {
    this.names = names;
    this.statedInterval =
        figure.find(INTERVAL).map(given -> given.margin(Check.Kind.VALUE)).orElse(Margin.NONE);
    if (figure.has("rows") || figure.has("columns")) {
      readTitles(figure.get("columns"), figure.texts("extras"));
      Written.readEach(figure.get("rows").items(), problems, this::add);
    } else if (figure.has("value")) {
      titles.add(Column.VALUE.title());
      columns.put(Column.VALUE.title(), Column.VALUE);
      add(figure.get("value"));
    }
  }

  Collection<Column> columns() {
    return columns.values();
  }

  /** What is printed for the place. A figure without a table has an empty row everywhere. */
  Optional<Row> row(Map<String, Object> place) {
    if (titles.isEmpty()) {
      return Optional.of(Row.EMPTY);
    }
    return Optional.ofNullable(lines.get(keyOf(place))).map(line -> evaluate(line, place));
  }

  List<Object> keyOf(Map<String, Object> place) {
    return Place.key(place, keys);
  }

  /** The rows whose key is none of these. */
  List<Written> rowsOutside(Set<List<Object>> reached) {
    return lines.entrySet().stream()
        .filter(line -> !reached.contains(line.getKey()))
        .map(line -> line.getValue().written())
        .toList();
  }

  private static Row evaluate(Line line, Map<String, Object> place) {
    Map<Column, Printed> numbers = new LinkedHashMap<>();
    line.numbers().forEach((column, number) -> numbers.put(column, number.apply(place)));
    return new Row(numbers, line.interval(), line.extras());
  }

  private void readTitles(Written header, List<String> extras) {
    Map<String, Column> possible = names.columns();
    Set<String> known = new LinkedHashSet<>(names.variables());
    known.addAll(extras);
    known.add(INTERVAL);
    known.addAll(possible.keySet());
    for (Written written : header.items()) {
      String title = written.among("column", known);
      if (titles.contains(title)) {
        throw written.refuse("there is already a column " + Spelling.quote(title));
      }
      titles.add(title);
      if (possible.containsKey(title)) {
        columns.put(title, possible.get(title));
      } else if (names.variables().contains(title) && !title.equals(INTERVAL)) {
        keys.add(title);
      }
    }
    if (columns.isEmpty()) {
      throw header.refuse("needs a column to check: value, a model's name, or that name and error");
    }
  }

  private Line add(Written row) {
    List<Written> cells = row.items();
    if (cells.size() != titles.size()) {
      throw row.refuse(
          "has " + cells.size() + " entries for the columns " + String.join(", ", titles));
    }
    List<Object> key = new ArrayList<>();
    Map<Column, Function<Map<String, Object>, Printed>> numbers = new LinkedHashMap<>();
    Map<String, String> extras = new LinkedHashMap<>();
    Margin interval = statedInterval;
    for (int i = 0; i < cells.size(); i++) {
      String title = titles.get(i);
      Written cell = cells.get(i);
      Column column = columns.get(title);
      if (keys.contains(title)) {
        key.add(Filters.value(cell));
      } else if (!BLANKS.contains(cell.text())) {
        if (column != null) {
          numbers.put(column, number(cell, column));
        } else if (title.equals(INTERVAL)) {
          interval = cell.margin(Check.Kind.VALUE);
        } else {
          extras.put(title, cell.text());
        }
      }
    }
    Line line = new Line(row, numbers, interval, extras);
    Line earlier = lines.putIfAbsent(key, line);
    if (earlier != null) {
      throw row.refuse(
          "names the same point as "
              + earlier.written().key()
              + "; the columns must hold the variables that tell the rows apart");
    }
    return line;
  }

  private Function<Map<String, Object>, Printed> number(Written cell, Column column) {
    if (cell.digits().isPresent()) {
      Printed printed = cell.number(column.kind());
      return place -> printed;
    }
    Position position = cell.node().position();
    Node parsed =
        arithmetic(cell, () -> Arithmetic.parse(cell.text(), position, names.variables()));
    return place -> {
      Node value =
          parsed instanceof Formula formula
              ? arithmetic(cell, () -> formula.evaluate(name -> Node.of(place.get(name), position)))
              : parsed;
      return Printed.exact(((Number) value.plain()).doubleValue());
    };
  }

  private static Node arithmetic(Written cell, Supplier<Node> work) {
    try {
      return work.get();
    } catch (ExpressionException e) {
      throw cell.refuse(e.problem());
    }
  }
}
