package org.contend.scenario.read.grammar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.trace.TraceException;
import org.contend.core.trace.TraceFile;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** Opens the trace files of a scenario, each once however many points replay it. */
public final class TraceFiles {
  private final Path folder;
  private final TraceLocator locator;
  private final Map<Source, Outcome> outcomes = new LinkedHashMap<>();
  private final Map<String, List<String>> expansions = new HashMap<>();

  /** A file that could be read, under the name by which the scenario knows it. */
  public record Opened(String name, TraceFile file) {}

  private record Source(Path path, TraceFormatKey format) {}

  private record Outcome(@Nullable Opened opened, String problem) {}

  /** Takes the folder that paths are relative to, and where each file really is to be found. */
  public TraceFiles(Path folder, TraceLocator locator) {
    this.folder = folder;
    this.locator = locator;
  }

  public Path folder() {
    return folder;
  }

  /** The files that have been asked for, before any redirection. */
  public synchronized List<Path> paths() {
    return outcomes.keySet().stream().map(Source::path).distinct().toList();
  }

  /** The files that have been opened, by name. */
  public synchronized List<Opened> opened() {
    return outcomes.values().stream()
        .map(Outcome::opened)
        .filter(Objects::nonNull)
        .sorted(
            Comparator.comparing(Opened::name, FilePattern.NATURAL_ORDER)
                .thenComparing(opened -> opened.file().formatName()))
        .distinct()
        .toList();
  }

  /** Whether any of the files that have been asked for could not be opened. */
  public synchronized boolean anyUnreadable() {
    return expansions.containsValue(List.of())
        || outcomes.values().stream().anyMatch(outcome -> outcome.opened() == null);
  }

  static Section parameters() {
    return Section.of(
        Key.required("files", new ListOf(Text.WITH_VARIABLES, ListOf.Single.WRAPPED))
            .about("Paths relative to the scenario, dealt to the processors in turn."),
        TraceFormatKey.key(),
        Key.optional("end", Choice.among("ending", TraceAccess.End.values()), "stop")
            .about("Play each trace once, or for ever."),
        Key.optional("ticks_per_cycle", Numeric.between(0, Limits.CYCLES))
            .about("How many units of the time stamps make a cycle."));
  }

  AccessPattern access(Fields fields) {
    List<Trace> traces = new ArrayList<>();
    List<Node> files = fields.required("files").children();
    TraceFormatKey format = TraceFormatKey.of(fields);
    Set<String> problems = new LinkedHashSet<>();
    int firstWrong = -1;
    for (int i = 0; i < files.size(); i++) {
      for (Outcome outcome : open(files.get(i).plain().toString(), format)) {
        if (outcome.opened() != null) {
          traces.addAll(outcome.opened().file().byProcessor());
        } else if (problems.size() < FileLimits.PROBLEMS) {
          problems.add(outcome.problem());
          firstWrong = firstWrong < 0 ? i : firstWrong;
        }
      }
    }
    Require.that(problems.isEmpty(), "files." + firstWrong, String.join("; ", problems));
    boolean loops = fields.text("end", "").equals(TraceAccess.End.LOOP.label());
    return new TraceAccess(
        traces,
        loops ? TraceAccess.End.LOOP : TraceAccess.End.STOP,
        fields.has("ticks_per_cycle")
            ? OptionalDouble.of(fields.number("ticks_per_cycle"))
            : OptionalDouble.empty());
  }

  private synchronized List<Outcome> open(String written, TraceFormatKey format) {
    // A scenario from Windows separates folders with backslashes.
    String path = written.replace('\\', '/');
    try {
      List<String> names =
          FilePattern.isPattern(path)
              ? expansions.computeIfAbsent(path, this::expand)
              : List.of(path);
      if (names.isEmpty()) {
        return refusal("no file matches " + Spelling.quote(written));
      }
      return names.stream()
          .map(
              name ->
                  outcomes.computeIfAbsent(
                      new Source(folder.resolve(name), format), source -> open(name, source)))
          .toList();
    } catch (InvalidPathException e) {
      return refusal(Spelling.quote(written) + " is no file name here: " + e.getReason());
    } catch (UncheckedIOException e) {
      return refusal("cannot list the files for " + Spelling.quote(written) + ": " + e.getCause());
    }
  }

  private List<String> expand(String pattern) {
    try {
      return FilePattern.expand(pattern, folder, locator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome open(String name, Source source) {
    try {
      TraceFile file = source.format().open(locator.locate(source.path()));
      return new Outcome(new Opened(name, file), "");
    } catch (TraceException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }

  private static List<Outcome> refusal(String problem) {
    return List.of(new Outcome(null, problem));
  }
}
