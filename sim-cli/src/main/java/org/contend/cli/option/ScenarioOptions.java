package org.contend.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.contend.cli.console.Console;
import org.contend.cli.error.UsageException;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.document.Problem;
import org.contend.scenario.run.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario as it is read. */
public final class ScenarioOptions {
  /** The help of a FILE parameter. */
  public static final String FILE =
      "A YAML or JSON file, the name of a bundled scenario, or - for standard input.";

  private static final String STANDARD_INPUT = "-";

  @Option(
      names = {"-s", "--set"},
      paramLabel = "KEY=VALUE",
      description = "Fix a variable (N=8) or change a key (processors.count=8). May be repeated.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Use this seed in place of the scenario's.")
  private @Nullable Long seed;

  /** Reads one scenario, and shows its warnings. */
  public Scenario load(String file, Console console) {
    ScenarioLoader loader = loader();
    Scenario scenario =
        file.equals(STANDARD_INPUT)
            ? loader.load(console.in(), "stdin")
            : loader.load(locate(file, console));
    scenario.warnings().forEach(warning -> console.warning(warning.toString()));
    return scenario;
  }

  /** Reads and checks every file before anything runs, and throws the problems of them all. */
  public List<Scenario> loadAll(List<String> files, Console console) {
    if (Collections.frequency(files, STANDARD_INPUT) > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    List<Scenario> scenarios = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String file : files) {
      try {
        Scenario scenario = load(file, console);
        if (files.size() > 1) {
          Runner.check(scenario);
        }
        scenarios.add(scenario);
      } catch (ScenarioException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new ScenarioException(problems);
    }
    return scenarios;
  }

  /** A loader that applies these options. */
  public ScenarioLoader loader() {
    ScenarioLoader loader = ScenarioLoader.standard().withOverrides(overrides);
    return seed == null ? loader : loader.withSeed(seed);
  }

  private static Path locate(String file, Console console) {
    Path path = Path.of(file);
    if ((Files.exists(path) && !Files.isDirectory(path)) || file.contains(".")) {
      return path;
    }
    Optional<BundledScenario> bundled = BundledScenario.find(file);
    bundled.ifPresent(found -> console.status("Using the bundled scenario " + found.id()));
    return bundled.map(BundledScenario::path).orElse(path);
  }
}
