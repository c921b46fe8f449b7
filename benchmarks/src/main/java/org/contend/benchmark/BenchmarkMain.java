package org.contend.benchmark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The program behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description = "Runs Contend and its peers in turn, and prints each figure beside its target.",
    footer = "%nbenchmarks/run jmh [JMH options] runs the benchmarks of single parts.")
public final class BenchmarkMain implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "What to measure; all by default: ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--rounds",
      defaultValue = "3",
      description = "Runs of each subject, of which the best counts (${DEFAULT-VALUE}).")
  private int rounds;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new BenchmarkMain()).execute(args));
  }

  /** A missed target is a finding, not a failure: only a subject that breaks gives status 1. */
  @Override
  public Integer call() {
    if (rounds < 1) {
      throw new ParameterException(spec.commandLine(), "--rounds must be at least 1");
    }
    List<Figure> figures = chosenFigures();
    List<Subject> subjects = figures.stream().flatMap(Figure::subjects).distinct().toList();
    Measurements measurements = Measurements.take(subjects, rounds);
    System.out.printf(
        Locale.ROOT,
        "%nJava %s, %s %s, %d cores, best of %d%n%n%s",
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        rounds,
        Report.of(figures, measurements));
    return measurements.failed() ? 1 : 0;
  }

  private List<Figure> chosenFigures() {
    Map<String, List<Figure>> suite = Suite.figures();
    List<Figure> figures = new ArrayList<>();
    for (String name : names.isEmpty() ? suite.keySet() : names) {
      List<Figure> named = suite.get(name);
      if (named == null) {
        throw new ParameterException(spec.commandLine(), "No benchmark is named " + name);
      }
      figures.addAll(named);
    }
    return figures;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Suite.figures().keySet().iterator();
    }
  }
}
