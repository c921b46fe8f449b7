package org.contend.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.contend.cli.console.Console;
import org.contend.cli.error.ExitCode;
import org.contend.cli.option.FormatOption;
import org.contend.cli.option.RunOptions;
import org.contend.cli.option.ScenarioOptions;
import org.contend.cli.view.listing.PaperList;
import org.contend.cli.view.published.Scorecard;
import org.contend.cli.view.results.ResultsView;
import org.contend.cli.view.results.Selection;
import org.contend.scenario.results.Results;
import org.contend.scenario.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contend reproduce}. */
@Command(
    name = "reproduce",
    header = "Recompute the papers' tables and figures, and check them.",
    description =
        "Sets each printed number beside ours, in the paper's layout, and marks it: ok, [1] for a"
            + " difference with a known reason, or DIFFERS. The last makes the exit status 1.",
    footer = {
      "  contend reproduce --list",
      "  contend reproduce halachmi-table-1",
      "  contend reproduce mudge --out out       one paper, with charts in out/*/report.html",
      "  contend reproduce --quick               everything, with wider intervals"
    })
final class ReproduceCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      description =
          "A name from --list, its first words, or a scenario file with a published section."
              + " All the papers by default.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--list", description = "Name the tables and figures, and run nothing.")
  private boolean list;

  @Option(names = "--quick", description = "Run to intervals ten times as wide as the papers'.")
  private boolean quick;

  @Mixin private ScenarioOptions reading;
  @Mixin private FormatOption format;
  @Mixin private RunOptions running;

  @Override
  public int execute(Console console) throws IOException {
    List<Paper> papers = Paper.select(ids, reading.loader(), quick);
    if (list) {
      PaperList listed = new PaperList();
      papers.forEach(paper -> listed.add(paper.id(), paper.scenario()));
      format.get().print(listed, console);
      return ExitCode.SUCCESS;
    }
    for (Paper paper : papers) {
      paper.scenario().warnings().forEach(warning -> console.warning(warning.toString()));
      Runner.check(paper.scenario());
    }
    boolean several = papers.size() > 1;
    ResultsPrinter printer = new ResultsPrinter(console, format.get(), Selection.USUAL, several);
    Scorecard scorecard = new Scorecard();
    for (Paper paper : papers) {
      Results results =
          running.run(paper.scenario(), several ? paper.id() : "", Runner.simulating(), console);
      scorecard.add(paper.id(), results.published().orElseThrow());
      printer.print(results, ResultsView::writePublished);
    }
    if (several) {
      printer.append(scorecard::write);
    }
    return printer.finish();
  }
}
