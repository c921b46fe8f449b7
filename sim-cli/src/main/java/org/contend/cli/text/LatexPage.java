package org.contend.cli.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A LaTeX fragment to {@code \input}, with tables in the style of the booktabs package. */
final class LatexPage implements Page {
  private static final Pattern MINUS = Pattern.compile("^-(?=\\d)");
  private static final String GREEK_LETTERS = "αβγδλμπρστξΘΣ";
  private static final List<String> GREEK_NAMES =
      List.of(
          "alpha", "beta", "gamma", "delta", "lambda", "mu", "pi", "rho", "sigma", "tau", "xi",
          "Theta", "Sigma");

  private final PrintWriter out;
  private final Screen screen;
  private boolean started;

  LatexPage(PrintWriter out, Screen screen) {
    this.out = out;
    this.screen = screen;
  }

  @Override
  public void title(String text) {
    printBlock("\\subsection*{" + escape(text) + "}");
  }

  @Override
  public void heading(String text) {
    printBlock("\\subsubsection*{" + escape(text) + "}");
  }

  @Override
  public void paragraph(String text) {
    printBlock(escape(text));
  }

  @Override
  public void items(List<String> items) {
    if (!items.isEmpty()) {
      printBlock("\\begin{itemize}");
      items.forEach(item -> out.print("\\item " + escape(item) + "\n"));
      out.print("\\end{itemize}\n");
    }
  }

  @Override
  public boolean fits(TextTable table) {
    return Panel.fits(table, screen);
  }

  @Override
  public void table(TextTable table) {
    List<Column> columns = table.columns();
    String alignment =
        columns.stream().map(column -> column.numeric() ? "r" : "l").collect(Collectors.joining());
    printBlock("\\begin{tabular}{" + alignment + "}\n\\toprule");
    if (columns.stream().anyMatch(column -> !column.group().isEmpty())) {
      printGroups(columns);
    }
    printRow(columns.stream().map(Column::title));
    out.print("\\midrule\n");
    table.rows().forEach(row -> printRow(row.stream().map(Cell::text)));
    out.print("\\bottomrule\n\\end{tabular}\n");
  }

  private void printGroups(List<Column> columns) {
    StringJoiner headings = new StringJoiner(" & ", "", " \\\\\n");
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
    out.print(headings.toString() + rules + "\n");
  }

  private void printRow(Stream<String> cells) {
    out.print(cells.map(this::escape).collect(Collectors.joining(" & ", "", " \\\\\n")));
  }

  private void printBlock(String text) {
    out.print((started ? "\n" : "% Needs \\usepackage{booktabs}.\n") + text + "\n");
    started = true;
  }

  private String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(character -> escaped.append(escape(character)));
    return MINUS.matcher(escaped).replaceFirst("\\$-\\$");
  }

  private String escape(int character) {
    String text = Character.toString(character);
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + text;
      // At the start of a row or an item, these would be read as an argument of the command before.
      case '[', ']', '*' -> "{" + text + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '`' -> "\\textasciigrave{}";
      case '<', '>', '|' -> "$" + text + "$";
      case '±' -> "$\\pm$";
      case '×' -> "$\\times$";
      case '−' -> "$-$";
      case '≤' -> "$\\le$";
      case '≥' -> "$\\ge$";
      case '→' -> "$\\to$";
      default -> {
        int greek = GREEK_LETTERS.indexOf(character);
        String shown = screen.printable(text);
        if (greek >= 0) {
          yield "$\\" + GREEK_NAMES.get(greek) + "$";
        }
        yield shown.equals(text) ? text : escape(shown);
      }
    };
  }
}
