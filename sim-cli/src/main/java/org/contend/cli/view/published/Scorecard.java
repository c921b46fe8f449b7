package org.contend.cli.view.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.contend.cli.format.Cell;
import org.contend.cli.format.Column;
import org.contend.cli.format.Numbers;
import org.contend.cli.format.Page;
import org.contend.cli.format.TextTable;
import org.contend.cli.format.Tone;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.Verdict;

/** The verdicts of several scenarios, counted. */
public final class Scorecard {
  private static final List<Verdict> ORDER =
      List.of(Verdict.AGREES, Verdict.KNOWN, Verdict.DIFFERS, Verdict.UNCHECKED);

  private final Map<String, List<Long>> counts = new LinkedHashMap<>();

  public void add(String id, Reproduction reproduction) {
    counts.put(id, ORDER.stream().map(reproduction::count).toList());
  }

  public void write(Page page) {
    List<Long> totals =
        IntStream.range(0, ORDER.size())
            .mapToObj(i -> counts.values().stream().mapToLong(each -> each.get(i)).sum())
            .toList();
    List<List<Cell>> rows = new ArrayList<>();
    counts.forEach((id, own) -> rows.add(row(id, own)));
    rows.add(row("all", totals).stream().map(cell -> cell.in(Tone.STRONG)).toList());
    List<Column> columns = new ArrayList<>(List.of(Column.text("ID")));
    ORDER.forEach(verdict -> columns.add(Column.number(verdict.label())));
    page.title("Printed numbers and claims, by verdict");
    page.table(new TextTable(columns, 1, rows));
  }

  private static List<Cell> row(String id, List<Long> counts) {
    List<Cell> row = new ArrayList<>(List.of(Cell.of(id)));
    for (int i = 0; i < counts.size(); i++) {
      Tone tone = counts.get(i) == 0 ? Tone.FAINT : VerdictMarks.tone(ORDER.get(i));
      row.add(Cell.of(Numbers.count(counts.get(i))).in(tone));
    }
    return row;
  }
}
