package org.contend.cli.format;

import java.io.PrintWriter;
import java.util.List;

/** A LaTeX fragment to {@code \input}, which needs the packages booktabs and graphicx. */
final class LatexPage implements Page {
  private static final String NEEDS = "% Needs \\usepackage{booktabs,graphicx}.\n";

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
    for (Panel panel : Panel.split(table, screen)) {
      new LatexTable(panel.content(), screen).tabulars().forEach(this::printBlock);
    }
  }

  private void printBlock(String text) {
    out.print((started ? "\n" : NEEDS) + text + "\n");
    started = true;
  }

  private String escape(String text) {
    return LatexText.escape(text, screen);
  }
}
