package org.contend.cli.command;

import java.io.IOException;
import org.contend.cli.console.Console;
import org.contend.scenario.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code contend run}. */
@Command(
    name = "run",
    header = "Simulate, solve the models, and compare the two.",
    description =
        "Prints each metric with its confidence interval, and beside it each model's estimate and"
            + " its error, 100 * (model - simulation) / simulation.",
    footer = {
      "  contend run crossbar                              a bundled example",
      "  contend run scenario.yaml --set processors.count=16",
      "  contend run sweep.yaml --metric wait --out out    also out/report.html, with charts",
      "  contend run sweep.yaml --format csv > sweep.csv",
      "  echo '{processors: 4, memories: 4}' | contend run -"
    })
final class RunCommand extends Subcommand {
  @Mixin private ScenarioRuns runs;

  @Override
  public int execute(Console console) throws IOException {
    return runs.run(runs.load(console), Runner.simulating(), console).finish();
  }
}
