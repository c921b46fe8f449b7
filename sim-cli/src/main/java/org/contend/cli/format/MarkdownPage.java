package org.contend.cli.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GitHub-flavoured Markdown. */
final class MarkdownPage implements Page {
  /** What starts markup anywhere in a line. An underscore inside a word does not. */
  private static final Pattern INLINE_MARKUP =
      Pattern.compile(
          "[\\\\`*\\[\\]<>|~$&#@]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|:(?=//)|(?<=www)\\.");

  /** What would make a paragraph a list or a rule. */
  private static final Pattern BLOCK_MARKUP = Pattern.compile("^(\\d+(?=[.)](?: |$))|(?=[-+=]))");

  private final PrintWriter out;
  private final Screen screen;
  private boolean started;

  MarkdownPage(PrintWriter out, Screen screen) {
    this.out = out;
    this.screen = screen;
  }

  @Override
  public void title(String text) {
    startBlock();
    out.print("## " + inline(text) + "\n");
  }

  @Override
  public void heading(String text) {
    startBlock();
    out.print("### " + inline(text) + "\n");
  }

  @Override
  public void paragraph(String text) {
    startBlock();
    out.print(block(text) + "\n");
  }

  @Override
  public void items(List<String> items) {
    if (!items.isEmpty()) {
      startBlock();
      items.forEach(item -> out.print("- " + block(item) + "\n"));
    }
  }

  @Override
  public boolean fits(TextTable table) {
    return Panel.fits(table, screen);
  }

  @Override
  public void table(TextTable table) {
    startBlock();
    printRow(table.columns().stream().map(column -> inline(column.fullTitle())));
    printRow(table.columns().stream().map(column -> column.numeric() ? "---:" : "---"));
    table.rows().forEach(row -> printRow(row.stream().map(cell -> inline(cell.text()))));
  }

  private void printRow(Stream<String> cells) {
    out.print(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  private void startBlock() {
    if (started) {
      out.print('\n');
    }
    started = true;
  }

  private String inline(String text) {
    return INLINE_MARKUP.matcher(screen.printable(text).strip()).replaceAll("\\\\$0");
  }

  private String block(String text) {
    return BLOCK_MARKUP.matcher(inline(text)).replaceFirst("$1\\\\");
  }
}
