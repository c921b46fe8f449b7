package org.contend.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.contend.cli.console.Console;
import org.contend.cli.error.UsageException;
import org.contend.cli.report.HtmlReport;
import org.contend.cli.view.csv.ResultsCsv;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.Results;
import org.contend.scenario.run.Cluster;
import org.contend.scenario.run.Runner;
import org.contend.scenario.store.FolderUse;
import org.contend.scenario.store.Output;
import org.contend.scenario.store.ResultsFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how a scenario is run, and where its results are kept. */
public final class RunOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "Write results.json, results.csv and report.html here, and reuse the points that an"
              + " earlier run left.")
  private @Nullable Path out;

  @Option(
      names = "--overwrite",
      description =
          "Replace what is in the folder, even another scenario's results or an edited file.")
  private boolean overwrite;

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      description = "Use this many threads; all cores by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  private @Nullable Cluster cluster;

  /** Builds commands whose options send each sweep to the cluster. */
  public static CommandLine.IFactory factoryFor(Cluster cluster) {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        K made = CommandLine.defaultFactory().create(type);
        if (made instanceof RunOptions options) {
          options.cluster = cluster;
        }
        return made;
      }
    };
  }

  /**
   * The files that a results folder holds beside results.json. The results name their trace files
   * as the scenario did, relative to {@code traceFolder}.
   */
  public static List<Output> folderOutputs(Path traceFolder) {
    return List.of(
        Output.of("results.csv", (results, out) -> ResultsCsv.write(List.of(results), false, out)),
        new Output(
            "report.html",
            (results, out) -> HtmlReport.write(results, traceFolder, out),
            Optional.of("<footer>Written by Contend.")));
  }

  /** The folder that {@code --out} names. */
  public Optional<Path> folder() {
    return Optional.ofNullable(out);
  }

  public boolean overwrites() {
    return overwrite;
  }

  public boolean keepsResults() {
    return out != null;
  }

  /** Runs a scenario with a progress bar, and fills the results folder if there is one. */
  public Results run(Scenario scenario, String subfolder, Runner runner, Console console) {
    return run(scenario, subfolder, runner, console, ready -> ready.run(scenario));
  }

  /**
   * Lets {@code work} run a scenario on a runner that has its threads, progress bar and store.
   *
   * @param subfolder where in {@code --out} the results go; empty for the folder itself
   */
  public Results run(
      Scenario scenario,
      String subfolder,
      Runner runner,
      Console console,
      Function<Runner, Results> work) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Runner placed = (cluster == null ? runner : runner.withCluster(cluster)).withThreads(threads);
    if (out == null) {
      if (overwrite) {
        throw new UsageException("--overwrite needs --out");
      }
      return RunProgress.watch(placed, console, work);
    }
    // A scenario that cannot run must not claim the folder.
    Runner.check(scenario);
    Path path = out.resolve(subfolder);
    List<Output> outputs = folderOutputs(scenario.folder());
    FolderUse use = new FolderUse(scenario.name(), scenario.source(), runner.simulates(), outputs);
    try (ResultsFolder folder = ResultsFolder.open(path, use, overwrite)) {
      Results results = RunProgress.watch(placed.withStore(folder.points()), console, work);
      folder
          .publish(results, outputs)
          .ifPresent(copy -> console.status("Kept the earlier results as " + copy));
      console.status("Wrote results.json, results.csv and report.html in " + path);
      return results;
    }
  }
}
