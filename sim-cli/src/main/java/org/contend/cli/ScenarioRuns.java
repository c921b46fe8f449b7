package org.contend.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.contend.cli.console.Console;
import org.contend.cli.text.Page;
import org.contend.cli.view.ResultsView;
import org.contend.cli.view.Selection;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.Results;
import org.contend.scenario.run.Runner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code solve} share: read the files, run each, and print the results. */
final class ScenarioRuns {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = ScenarioOptions.FILE)
  private List<String> files;

  @Mixin private ScenarioOptions reading;
  @Mixin private ViewOptions view;
  @Mixin private RunOptions running;

  List<Scenario> load(Console console) {
    return reading.loadAll(files, console);
  }

  Format format() {
    return view.format();
  }

  boolean keepsResults() {
    return running.keepsResults();
  }

  /** Returns the exit code. {@code appendix} adds to the tables of each scenario. */
  int run(List<Scenario> scenarios, Runner runner, Console console, Consumer<Page> appendix)
      throws IOException {
    Selection selection = view.selection();
    selection
        .group()
        .ifPresent(group -> scenarios.forEach(scenario -> requireGroup(scenario, group)));
    List<String> subfolders = subfolders(scenarios);
    ResultsPrinter printer =
        new ResultsPrinter(console, view.format(), selection, scenarios.size() > 1);
    for (int i = 0; i < scenarios.size(); i++) {
      Scenario scenario = scenarios.get(i);
      Results results =
          running.run(scenario, subfolders.get(i), runner, console, ready -> ready.run(scenario));
      printer.print(
          results,
          page -> {
            ResultsView.write(results, selection, page);
            appendix.accept(page);
          });
    }
    return printer.finish();
  }

  /** A results folder belongs to one scenario, so each of several gets one named after its file. */
  private List<String> subfolders(List<Scenario> scenarios) {
    if (scenarios.size() == 1 || !running.keepsResults()) {
      return Collections.nCopies(scenarios.size(), "");
    }
    List<String> names = files.stream().map(ScenarioRuns::stem).toList();
    for (String name : names) {
      if (names.stream().filter(name::equalsIgnoreCase).count() > 1) {
        throw new UsageException(
            "two files would share the folder \"" + name + "\" in --out: run them apart");
      }
    }
    return names;
  }

  static String stem(String file) {
    String name = String.valueOf(Path.of(file).getFileName());
    return file.equals("-") ? "stdin" : name.replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  private static void requireGroup(Scenario scenario, String group) {
    Set<String> known = new LinkedHashSet<>();
    for (Point point : scenario.points()) {
      point.system().processorGroups().forEach(processors -> known.add(processors.name()));
      point.system().memoryGroups().forEach(modules -> known.add(modules.name()));
      if (point.transientSettings().isPresent()) {
        throw new UsageException("--group: a transient has figures for the whole system only");
      }
      if (known.contains(group)) {
        return;
      }
    }
    throw new UsageException(
        "--group: "
            + scenario.name()
            + " has no group \""
            + group
            + "\". Its groups are "
            + String.join(", ", known));
  }
}
