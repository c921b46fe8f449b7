package org.contend.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.contend.cli.report.HtmlReport;
import org.contend.cli.view.csv.ResultsCsv;
import org.contend.scenario.store.Output;

/** The files that a results folder holds beside results.json. */
public final class FolderOutputs {
  private FolderOutputs() {}

  /** The results name their trace files as the scenario did, relative to {@code traceFolder}. */
  public static List<Output> all(Path traceFolder) {
    return List.of(
        Output.of("results.csv", (results, out) -> ResultsCsv.write(List.of(results), false, out)),
        Output.of("report.html", (results, out) -> HtmlReport.write(results, traceFolder, out)));
  }
}
