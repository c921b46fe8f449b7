package org.contend.scenario.read.grammar;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.contend.core.part.Require;
import org.contend.core.trace.TraceException;
import org.contend.core.trace.TraceFile;
import org.contend.core.trace.TraceFormat;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** Opens the trace files of a scenario, each once however many points replay it. */
public final class TraceFiles {
  private static final String DETECTED = "auto";

  private final Path folder;
  private final UnaryOperator<Path> redirect;
  private final Map<Source, Outcome> outcomes = new LinkedHashMap<>();

  private record Source(Path path, String format) {}

  private record Outcome(@Nullable Trace trace, String problem) {}

  /** Takes the folder that paths are relative to, and where each file really is to be found. */
  public TraceFiles(Path folder, UnaryOperator<Path> redirect) {
    this.folder = folder;
    this.redirect = redirect;
  }

  public Path folder() {
    return folder;
  }

  /** The files that have been asked for, before any redirection. */
  public synchronized List<Path> paths() {
    return outcomes.keySet().stream().map(Source::path).distinct().toList();
  }

  /** Whether any of the files that have been asked for could not be opened. */
  public synchronized boolean anyUnreadable() {
    return outcomes.values().stream().anyMatch(outcome -> outcome.trace() == null);
  }

  static Section parameters() {
    List<String> formats = new ArrayList<>(List.of(DETECTED));
    formats.addAll(Choice.among("", TraceFormat.values()).names());
    return Section.of(
        Key.required("files", new ListOf(Text.WITH_VARIABLES, ListOf.Single.WRAPPED)),
        Key.optional("format", new Choice("trace format", formats, false), DETECTED),
        Key.optional("end", Choice.among("ending", TraceAccess.End.values()), "stop"));
  }

  AccessPattern access(Fields fields) {
    List<Trace> traces = new ArrayList<>();
    List<Node> files = fields.required("files").children();
    Set<String> problems = new LinkedHashSet<>();
    int firstWrong = -1;
    for (int i = 0; i < files.size(); i++) {
      Outcome outcome = open(files.get(i).plain().toString(), fields.text("format", DETECTED));
      if (outcome.trace() != null) {
        traces.add(outcome.trace());
      } else if (problems.size() < FileLimits.PROBLEMS) {
        problems.add(outcome.problem());
        firstWrong = firstWrong < 0 ? i : firstWrong;
      }
    }
    Require.that(problems.isEmpty(), "files." + firstWrong, String.join("; ", problems));
    boolean loops = fields.text("end", "").equals(TraceAccess.End.LOOP.label());
    return new TraceAccess(traces, loops ? TraceAccess.End.LOOP : TraceAccess.End.STOP);
  }

  private synchronized Outcome open(String written, String format) {
    try {
      // A scenario from Windows separates folders with backslashes.
      Path path = folder.resolve(written.replace('\\', '/'));
      return outcomes.computeIfAbsent(new Source(path, format), this::open);
    } catch (InvalidPathException e) {
      return new Outcome(null, Spelling.quote(written) + " is no file name here: " + e.getReason());
    }
  }

  private Outcome open(Source source) {
    Path path = redirect.apply(source.path());
    Optional<TraceFormat> format = TraceFormat.labelled(source.format());
    try {
      return new Outcome(
          format.isPresent() ? TraceFile.of(path, format.get()) : TraceFile.of(path), "");
    } catch (TraceException e) {
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }
}
