package org.contend.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.contend.cli.console.Console;
import org.contend.cli.csv.CsvWriter;
import org.contend.cli.text.Numbers;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code contend check}. */
@Command(
    name = "check",
    header = "Validate scenarios, and count their points.",
    description = "Checks every point of a sweep and every line of a trace, and runs nothing.",
    footer = {"  contend check scenario.yaml", "  contend check *.yaml"})
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = ScenarioOptions.FILE)
  private List<String> files;

  @Mixin private ScenarioOptions reading;
  @Mixin private FormatOption format;

  private record Valid(String file, String name, int points, List<String> variables) {}

  @Override
  int execute(Console console) throws IOException {
    List<Valid> valid = new ArrayList<>();
    for (String file : files) {
      try {
        Scenario scenario = reading.load(file, console);
        Runner.check(scenario);
        AddressWarnings.show(scenario, console);
        valid.add(new Valid(file, scenario.name(), scenario.points().size(), scenario.variables()));
      } catch (ScenarioException e) {
        Failures.explain(e, console);
      }
    }
    if (!valid.isEmpty()) {
      print(valid, console);
    }
    return valid.size() == files.size() ? ExitCode.SUCCESS : ExitCode.ERROR;
  }

  private void print(List<Valid> valid, Console console) throws IOException {
    switch (format.get()) {
      case JSON -> Json.print(valid, console);
      case CSV -> {
        try (CsvWriter csv = new CsvWriter(console.data())) {
          csv.row(List.of("file", "name", "points", "variables"));
          valid.forEach(
              one ->
                  csv.row(
                      List.of(
                          one.file(),
                          one.name(),
                          one.points(),
                          String.join(" ", one.variables()))));
        }
      }
      case TABLE ->
          valid.forEach(one -> console.out().print(console.screen().printable(line(one)) + "\n"));
      case MARKDOWN, LATEX ->
          format.get().page(console).items(valid.stream().map(CheckCommand::line).toList());
    }
  }

  private static String line(Valid valid) {
    String variables =
        valid.variables().isEmpty() ? "" : " over " + String.join(", ", valid.variables());
    return valid.file() + ": valid, " + Numbers.count(valid.points(), "point") + variables;
  }
}
