package org.contend.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.contend.cli.console.Console;
import org.contend.scenario.results.Results;
import org.contend.scenario.store.ResultsFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contend report}. */
@Command(
    name = "report",
    header = "Rebuild the outputs from stored results.",
    description =
        "Writes results.csv and report.html again from the folder's results.json, and prints the"
            + " results. No point is simulated again.",
    footer = {
      "  contend report out",
      "  contend report out --metric wait       another look at the same run",
      "  contend report out --format latex      its tables, for a paper"
    })
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder that --out has filled.")
  private Path folder;

  @Option(
      names = "--traces",
      paramLabel = "DIR",
      defaultValue = ".",
      description = "The scenario's folder, if it names trace files (default: the working one).")
  private Path traceFolder;

  @Mixin private ViewOptions view;

  @Override
  int execute(Console console) throws IOException {
    Results results = ResultsFolder.rebuild(folder, FolderOutputs.all(traceFolder));
    view.selection().group().ifPresent(group -> GroupChoice.require(group, results));
    ResultsPrinter printer = new ResultsPrinter(console, view.format(), view.selection(), false);
    printer.print(results);
    int exitCode = printer.finish();
    console.status("Wrote results.csv and report.html in " + folder);
    return exitCode;
  }
}
