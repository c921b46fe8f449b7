package org.contend.scenario.ask.published;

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
import org.contend.scenario.document.Position;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Spelling;
import org.contend.scenario.verdict.NumberCheck;

/** The printed numbers of one figure, by the values of the variables that name its rows. */
final class PrintedTable {
  private static final String INTERVAL = "interval";
  private static final Set<String> BLANKS = Set.of("", "-");

  private final KnownNames names;
  private final Margin statedInterval;
  private final Margin tolerance;
  private final List<String> titles = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final Map<String, PrintedColumn> columns = new LinkedHashMap<>();
  private final Map<List<Object>, Line> lines = new LinkedHashMap<>();

  /** A row whose numbers may still be formulas of the variables. */
  private record Line(
      KeyedNode written,
      Map<PrintedColumn, Function<Map<String, Object>, PrintedNumber>> numbers,
      Margin interval,
      Map<String, String> extras) {}

  /** Reads {@code columns} and {@code rows}, or a single {@code value}, or finds neither. */
  PrintedTable(KeyedNode figure, KnownNames names, Problems problems) {
    this.names = names;
    this.statedInterval = margin(figure, INTERVAL);
    this.tolerance = margin(figure, "tolerance");
    if (figure.has("rows") || figure.has("columns")) {
      readTitles(figure.get("columns"), figure.texts("extras"));
      KeyedNode.readEach(figure.get("rows").items(), problems, this::add);
    } else if (figure.has("value")) {
      titles.add(PrintedColumn.VALUE.title());
      columns.put(PrintedColumn.VALUE.title(), PrintedColumn.VALUE);
      add(figure.get("value"));
    }
  }

  Collection<PrintedColumn> columns() {
    return columns.values();
  }

  /** What is printed for the place. A figure without a table has an empty row everywhere. */
  Optional<PrintedRow> row(Map<String, Object> place) {
    if (titles.isEmpty()) {
      return Optional.of(PrintedRow.EMPTY);
    }
    return Optional.ofNullable(lines.get(keyOf(place))).map(line -> evaluate(line, place));
  }

  List<Object> keyOf(Map<String, Object> place) {
    return VariableValues.key(place, keys);
  }

  /** The rows whose key is none of these. */
  List<KeyedNode> rowsOutside(Set<List<Object>> reached) {
    return lines.entrySet().stream()
        .filter(line -> !reached.contains(line.getKey()))
        .map(line -> line.getValue().written())
        .toList();
  }

  private static Margin margin(KeyedNode figure, String key) {
    return figure.find(key).map(given -> given.margin(NumberCheck.Kind.VALUE)).orElse(Margin.NONE);
  }

  private PrintedRow evaluate(Line line, Map<String, Object> place) {
    Map<PrintedColumn, PrintedNumber> numbers = new LinkedHashMap<>();
    line.numbers().forEach((column, number) -> numbers.put(column, number.apply(place)));
    return new PrintedRow(numbers, line.interval(), tolerance, line.extras());
  }

  private void readTitles(KeyedNode header, List<String> extras) {
    Map<String, PrintedColumn> possible = names.columns();
    Set<String> known = new LinkedHashSet<>(names.variables());
    known.addAll(extras);
    known.add(INTERVAL);
    known.addAll(possible.keySet());
    for (KeyedNode written : header.items()) {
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

  private Line add(KeyedNode row) {
    List<KeyedNode> cells = row.items();
    if (cells.size() != titles.size()) {
      throw row.refuse(
          "has " + cells.size() + " entries for the columns " + String.join(", ", titles));
    }
    List<Object> key = new ArrayList<>();
    Map<PrintedColumn, Function<Map<String, Object>, PrintedNumber>> numbers =
        new LinkedHashMap<>();
    Map<String, String> extras = new LinkedHashMap<>();
    Margin interval = statedInterval;
    for (int i = 0; i < cells.size(); i++) {
      String title = titles.get(i);
      KeyedNode cell = cells.get(i);
      PrintedColumn column = columns.get(title);
      if (keys.contains(title)) {
        key.add(names.valueOf(title, cell));
      } else if (!BLANKS.contains(cell.text())) {
        if (column != null) {
          numbers.put(column, number(cell, column));
        } else if (title.equals(INTERVAL)) {
          interval = cell.margin(NumberCheck.Kind.VALUE);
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

  private Function<Map<String, Object>, PrintedNumber> number(
      KeyedNode cell, PrintedColumn column) {
    if (cell.digits().isPresent()) {
      PrintedNumber printed = cell.number(column.kind());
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
      return PrintedNumber.exact(((Number) value.plain()).doubleValue());
    };
  }

  private static Node arithmetic(KeyedNode cell, Supplier<Node> work) {
    try {
      return work.get();
    } catch (ExpressionException e) {
      throw cell.refuse(e.problem());
    }
  }
}
