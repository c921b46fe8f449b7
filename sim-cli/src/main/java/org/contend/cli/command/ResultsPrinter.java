package org.contend.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.contend.cli.console.Console;
import org.contend.cli.error.ExitCode;
import org.contend.cli.format.Page;
import org.contend.cli.option.Format;
import org.contend.cli.view.csv.ResultsCsv;
import org.contend.cli.view.results.ResultsView;
import org.contend.cli.view.results.RunDiagnostics;
import org.contend.cli.view.results.Selection;
import org.contend.cli.view.results.TraceSummary;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Puts results on standard output in one format, and their warnings and errors on standard error.
 */
final class ResultsPrinter {
  private final Console console;
  private final Format format;
  private final Selection selection;
  private final boolean several;
  private final List<RunDiagnostics> pending = new ArrayList<>();
  private final @Nullable Page page;
  private int exitCode = ExitCode.SUCCESS;

  /** A printer for the results of one scenario, or of {@code several}. */
  ResultsPrinter(Console console, Format format, Selection selection, boolean several) {
    this.console = console;
    this.format = format;
    this.selection = selection;
    this.several = several;
    this.page = format.isPage() ? format.page(console) : null;
  }

  /** Prints tables at once. JSON and CSV are one document each, and wait for {@link #finish}. */
  void print(Results results) {
    print(results, (shown, page) -> ResultsView.write(shown, selection, page));
  }

  /** The same, with tables of the caller's choice. */
  void print(Results results, BiConsumer<Results, Page> tables) {
    RunDiagnostics diagnostics = new RunDiagnostics(results);
    if (page == null) {
      pending.add(diagnostics);
      return;
    }
    try {
      tables.accept(diagnostics.results(), page);
      console.out().flush();
    } finally {
      report(diagnostics);
    }
  }

  /** Adds to the tables. JSON and CSV hold results alone, and get nothing. */
  void append(Consumer<Page> tables) {
    if (page != null) {
      tables.accept(page);
    }
  }

  /**
   * Completes the output, and returns {@link ExitCode#FAILED} if a point failed or a published
   * figure differs.
   */
  int finish() throws IOException {
    List<Results> all = pending.stream().map(RunDiagnostics::results).toList();
    try {
      if (format == Format.CSV) {
        ResultsCsv.write(all, selection.details(), console.data());
      } else if (format == Format.JSON) {
        writeJson(all, console.data());
      }
    } finally {
      pending.forEach(this::report);
    }
    return exitCode;
  }

  private void report(RunDiagnostics diagnostics) {
    Results results = diagnostics.results();
    String owner = several ? results.name() + ": " : "";
    if (format == Format.CSV) {
      TraceSummary.lines(results.traces(), selection.details()).forEach(console::status);
    }
    diagnostics.warnings().forEach(warning -> console.warning(owner + warning));
    diagnostics.errors().forEach(error -> console.error(owner + error));
    long differing = results.published().map(all -> all.count(Verdict.DIFFERS)).orElse(0L);
    if (differing > 0) {
      String what = differing == 1 ? "number or claim differs" : "numbers or claims differ";
      console.error(owner + differing + " published " + what + " for no known reason");
    }
    if (!diagnostics.errors().isEmpty() || differing > 0) {
      exitCode = ExitCode.FAILED;
    }
  }

  private void writeJson(List<Results> all, OutputStream out) throws IOException {
    String before = several ? "[\n" : "";
    for (Results results : all) {
      out.write(before.getBytes(StandardCharsets.UTF_8));
      ResultsJson.write(results, out);
      before = ",\n";
    }
    out.write((several ? "]\n" : "").getBytes(StandardCharsets.UTF_8));
  }
}
