package org.contend.cli.view.published;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.Screen;
import org.contend.cli.format.TextTable;
import org.contend.scenario.read.caption.ValueText;
import org.contend.scenario.verdict.ComparedFigure;
import org.contend.scenario.verdict.TableEntry;
import org.contend.scenario.verdict.TableLayout;
import org.jspecify.annotations.Nullable;

/** Sets the entries of published figures out in rows and columns. */
final class EntryTables {
  /** What a grid's numbers may take of a terminal's width, beside the names of its lines. */
  private static final int ROOM_FOR_NUMBERS = Screen.WIDTH - 28;

  private static final int GAP_AND_SIGN = 4;

  private final TableLayout layout;
  private final VerdictMarks marks;

  /** A row's variables, and a count that keeps apart entries which those do not tell apart. */
  private record RowKey(List<String> values, int repeat) {}

  EntryTables(TableLayout layout, VerdictMarks marks) {
    this.layout = layout;
    this.marks = marks;
  }

  /** One figure, with a variable across the page and several lines to a cell. */
  TextTable grid(ComparedFigure figure, String across) {
    Map<RowKey, Map<String, TableEntry>> cells = new LinkedHashMap<>();
    Set<String> heads = new LinkedHashSet<>();
    for (TableEntry entry : figure.entries()) {
      String head = text(entry.variables().get(across));
      heads.add(head);
      place(cells, head, entry);
    }
    List<Column> columns = keyColumns(List.of(figure));
    columns.add(Column.text(""));
    heads.forEach(head -> columns.add(Column.number(across + " = " + head)));
    int widest =
        figure.entries().stream()
            .map(MatchingDecimals::estimate)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    boolean narrow = heads.size() * (widest + GAP_AND_SIGN) > ROOM_FOR_NUMBERS;
    List<EntryField> aspects = EntryField.of(figure, marks, narrow);
    List<List<Cell>> rows = new ArrayList<>();
    cells.forEach(
        (key, entries) -> {
          boolean first = true;
          for (EntryField aspect : aspects) {
            if (aspect.saysAnything(entries.values())) {
              List<Cell> row = keyCells(key, first);
              row.add(Cell.of(aspect.title()));
              heads.forEach(head -> row.add(cell(aspect, entries.get(head))));
              rows.add(row);
              first = false;
            }
          }
        });
    return new TextTable(columns, layout.rows().size() + 1, rows);
  }

  /** The figures side by side, with one line to an entry. */
  TextTable list(List<ComparedFigure> figures) {
    Map<RowKey, Map<Integer, TableEntry>> cells = new LinkedHashMap<>();
    List<Column> columns = keyColumns(figures);
    List<List<EntryField>> aspects = new ArrayList<>();
    for (ComparedFigure figure : figures) {
      figure.entries().forEach(entry -> place(cells, aspects.size(), entry));
      List<EntryField> own = EntryField.of(figure, marks, false);
      own.forEach(aspect -> columns.add(Column.number(aspect.title()).under(figure.label())));
      aspects.add(own);
    }
    List<List<Cell>> rows = new ArrayList<>();
    cells.forEach(
        (key, entries) -> {
          List<Cell> row = keyCells(key, true);
          for (int i = 0; i < aspects.size(); i++) {
            TableEntry entry = entries.get(i);
            aspects.get(i).forEach(aspect -> row.add(cell(aspect, entry)));
          }
          rows.add(row);
        });
    return new TextTable(columns, layout.rows().size(), rows);
  }

  /** Such as " at N = 4, M = 8". */
  String at(TableEntry entry) {
    String place =
        Stream.concat(layout.rows().stream(), layout.columns().stream())
            .map(name -> name + " = " + text(entry.variables().get(name)))
            .collect(Collectors.joining(", "));
    return place.isEmpty() ? "" : " at " + place;
  }

  private <C> void place(Map<RowKey, Map<C, TableEntry>> cells, C column, TableEntry entry) {
    List<String> values =
        layout.rows().stream().map(name -> text(entry.variables().get(name))).toList();
    int repeat = 0;
    while (cells.getOrDefault(new RowKey(values, repeat), Map.of()).containsKey(column)) {
      repeat++;
    }
    cells.computeIfAbsent(new RowKey(values, repeat), key -> new HashMap<>()).put(column, entry);
  }

  private List<Column> keyColumns(List<ComparedFigure> figures) {
    List<TableEntry> entries =
        figures.stream().flatMap(figure -> figure.entries().stream()).toList();
    List<Column> columns = new ArrayList<>();
    for (String name : layout.rows()) {
      columns.add(
          Column.ofVariable(name, entries.stream().map(entry -> entry.variables().get(name))));
    }
    return columns;
  }

  private static List<Cell> keyCells(RowKey key, boolean named) {
    return key.values().stream()
        .map(value -> named ? Cell.of(value) : Cell.EMPTY)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Cell cell(EntryField aspect, @Nullable TableEntry entry) {
    return entry == null ? Cell.EMPTY : aspect.cell().apply(entry);
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : ValueText.text(value);
  }
}
