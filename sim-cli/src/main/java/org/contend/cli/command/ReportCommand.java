package org.contend.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.contend.cli.console.Console;
import org.contend.cli.option.RunOptions;
import org.contend.cli.option.ViewOptions;
import org.contend.cli.view.results.Selection;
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
  @Parameters(
      paramLabel = "DIR",
      description = "A folder that --out has filled, for one scenario or for several.")
  private Path folder;

  @Option(
      names = "--traces",
      paramLabel = "DIR",
      defaultValue = ".",
      description = "The scenario's folder, if it names trace files (default: the working one).")
  private Path traceFolder;

  @Option(names = "--overwrite", description = "Replace the outputs even if they were edited.")
  private boolean overwrite;

  @Mixin private ViewOptions view;

  @Override
  public int execute(Console console) throws IOException {
    List<Path> folders = resultsFolders();
    boolean indexed = PaperFolders.isIndexed(folder);
    if (indexed && !overwrite) {
      PaperFolders.requireFree(folder);
    }
    Selection selection = view.selection();
    ResultsPrinter printer =
        new ResultsPrinter(console, view.format(), selection, folders.size() > 1);
    for (Path one : folders) {
      Results results =
          ResultsFolder.rebuild(one, RunOptions.folderOutputs(traceFolder), overwrite);
      selection.group().ifPresent(group -> GroupChoice.require(group, results));
      console.status("Wrote results.csv and report.html in " + one);
      printer.print(results);
    }
    int exitCode = printer.finish();
    if (indexed) {
      PaperFolders.index(folder, console);
    }
    return exitCode;
  }

  /** The folder itself, unless it only holds the subfolders of a run of several scenarios. */
  private List<Path> resultsFolders() throws IOException {
    if (hasResults(folder) || !Files.isDirectory(folder)) {
      return List.of(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> subfolders = entries.filter(ReportCommand::hasResults).sorted().toList();
      return subfolders.isEmpty() ? List.of(folder) : subfolders;
    }
  }

  private static boolean hasResults(Path folder) {
    return Files.isRegularFile(folder.resolve("results.json"));
  }
}
