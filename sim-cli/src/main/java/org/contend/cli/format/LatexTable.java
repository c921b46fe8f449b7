package org.contend.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table in the style of the booktabs package, which stays within the page. */
final class LatexTable {
  /** A tabular cannot break across pages, and this many lines fit on any of them. */
  private static final int MOST_LINES = 36;

  /** Longer text wraps, in a box that holds about this many characters. */
  private static final int LONG_TEXT = 40;

  private static final String SHRUNK_TO_FIT =
      "\\begin{flushleft}\n"
          + "\\r"
          + "esizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n";

  private final TextTable table;
  private final Screen screen;

  LatexTable(TextTable table, Screen screen) {
    this.table = table;
    this.screen = screen;
  }

  /** One tabular or, for a long table, several that each have the headings. */
  List<String> tabulars() {
    List<String> tabulars = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    int lines = 0;
    for (List<List<Cell>> entry : entries()) {
      int height = entry.stream().mapToInt(LatexTable::height).sum();
      if (lines > 0 && lines + height > MOST_LINES) {
        tabulars.add(tabular(body));
        body.setLength(0);
        lines = 0;
      }
      body.append(lines > 0 && entry.size() > 1 ? "\\addlinespace\n" : "");
      entry.forEach(row -> body.append(line(row.stream().map(this::cell))));
      lines += height;
    }
    tabulars.add(tabular(body));
    return tabulars;
  }

  /** The rows that belong together: one without a key of its own continues the one above. */
  private List<List<List<Cell>>> entries() {
    List<List<List<Cell>>> entries = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      if (entries.isEmpty() || table.keyColumns() == 0 || !row.get(0).text().isEmpty()) {
        entries.add(new ArrayList<>());
      }
      entries.get(entries.size() - 1).add(row);
    }
    return entries;
  }

  private String tabular(CharSequence body) {
    List<Column> columns = table.columns();
    String alignment =
        columns.stream().map(column -> column.numeric() ? "r" : "l").collect(Collectors.joining());
    return SHRUNK_TO_FIT
        + ("\\begin{tabular}{" + alignment + "}\n\\toprule\n")
        + (columns.stream().anyMatch(column -> !column.group().isEmpty()) ? groups() : "")
        + line(columns.stream().map(column -> escape(column.title())))
        + ("\\midrule\n" + body + "\\bottomrule\n\\end{tabular}}\n\\end{flushleft}");
  }

  private String groups() {
    List<Column> columns = table.columns();
    List<String> headings = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int start = 0;
    while (start < columns.size()) {
      String group = columns.get(start).group();
      int end = start;
      while (end < columns.size() && columns.get(end).group().equals(group)) {
        end++;
      }
      headings.add("\\multicolumn{" + (end - start) + "}{c}{" + escape(group) + "}");
      if (!group.isEmpty()) {
        rules.append("\\cmidrule(lr){").append(start + 1).append('-').append(end).append('}');
      }
      start = end;
    }
    return line(headings.stream()) + rules + "\n";
  }

  private String cell(Cell cell) {
    String text = escape(cell.text());
    return cell.text().length() > LONG_TEXT
        ? "\\parbox[t]{18em}{\\raggedright " + text + "\\strut}"
        : text;
  }

  private String escape(String text) {
    return LatexText.escape(text, screen);
  }

  private static int height(List<Cell> row) {
    return 1 + row.stream().mapToInt(cell -> cell.text().length() / LONG_TEXT).max().orElse(0);
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
