package org.contend.cli;

import java.util.List;
import org.contend.cli.csv.ResultsCsv;
import org.contend.cli.report.HtmlReport;
import org.contend.scenario.store.Output;

/** The files that a results folder holds beside results.json. */
final class FolderOutputs {
  private FolderOutputs() {}

  static List<Output> all() {
    return List.of(
        Output.of("results.csv", (results, out) -> ResultsCsv.write(List.of(results), false, out)),
        Output.of("report.html", HtmlReport::write));
  }
}
