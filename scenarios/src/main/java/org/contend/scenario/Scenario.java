package org.contend.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.contend.core.part.Internal;
import org.contend.core.part.LazyList;
import org.contend.scenario.document.Problem;
import org.contend.scenario.read.PointTemplate;
import org.contend.scenario.read.sweep.Baselines;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.TraceReading;
import org.contend.scenario.run.trace.AddressWorkloads;
import org.contend.scenario.store.Build;
import org.contend.scenario.verdict.Reproduction;
import org.jspecify.annotations.Nullable;

/** A scenario that has been read: its points, and what is known of them all. It is immutable. */
public final class Scenario {
  private final Dictionary document;
  private final PointTemplate template;
  private final @Nullable Baselines baselines;
  private final @Nullable PublishedSection published;
  private final Supplier<List<Path>> traceFiles;
  private final List<Problem> warnings;
  private final List<String> changes;
  private final AddressWorkloads workloads = new AddressWorkloads();

  Scenario(
      Dictionary document,
      PointTemplate template,
      @Nullable Baselines baselines,
      @Nullable PublishedSection published,
      Supplier<List<Path>> traceFiles,
      boolean validated,
      List<Problem> warnings,
      List<String> changes) {
    this.changes = List.copyOf(changes);
    this.document = document;
    this.template = template;
    this.baselines = baselines;
    this.published = published;
    this.traceFiles = traceFiles;
    List<Problem> all = new ArrayList<>(warnings);
    if (validated) {
      traceReport().warnings().forEach(text -> all.add(problem("processors", text)));
    }
    this.warnings = List.copyOf(all);
  }

  /** Its {@code name}, or else the name of its file without the extension. */
  public String name() {
    return text("name");
  }

  /** Its {@code description}; empty if it has none. */
  public String description() {
    return text("description");
  }

  /** The file, as messages call it. */
  public String file() {
    return document.position().source();
  }

  /** The file that it was read from; empty for a stream or a tree. */
  public Optional<Path> source() {
    return Optional.of(folder().getFileSystem().getPath(file())).filter(Files::isRegularFile);
  }

  /** The names of the variables: those of {@code cases}, then those of {@code sweep}. */
  public List<String> variables() {
    return template.sweep().names();
  }

  /** The points, each made when it is asked for. The last variable changes fastest. */
  public List<Point> points() {
    return LazyList.of(template.sweep().size(), index -> new Point(template, index));
  }

  /** What is allowed, but may not be what the author meant. */
  public List<Problem> warnings() {
    return warnings;
  }

  public Optional<Comparison> comparison() {
    return Optional.ofNullable(baselines)
        .map(pairs -> new Comparison(pairs.variable(), pairs.baseline()));
  }

  /** The index of the point that this one is compared with; empty if it is a baseline itself. */
  public OptionalInt baselineOf(int point) {
    return baselines == null ? OptionalInt.empty() : baselines.of(point);
  }

  /** The folder that the paths of its trace files are relative to. */
  public Path folder() {
    return template.vocabulary().traces().folder();
  }

  /** The trace files that the points replay, before any redirection. */
  public List<Path> traceFiles() {
    return traceFiles.get();
  }

  /**
   * The resolved scenario, as maps, lists and scalars: spelled canonically, with defaults filled
   * in. Loading it gives the same points, and the same tree again.
   */
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("format", ScenarioReader.FORMAT);
    tree.put("name", name());
    if (!description().isEmpty()) {
      tree.put("description", description());
    }
    tree.putAll(template.sweep().sections());
    tree.putAll(template.body().plain());
    if (baselines != null) {
      Map<String, Object> compare = new LinkedHashMap<>();
      compare.put("variable", baselines.variable());
      compare.put("baseline", baselines.baseline());
      tree.put("compare", Collections.unmodifiableMap(compare));
    }
    if (published != null) {
      tree.put("published", published.node().plain());
    }
    return Collections.unmodifiableMap(tree);
  }

  /** What the points' traces and strides amount to. */
  @Internal
  public AddressWorkloads workloads() {
    return workloads;
  }

  /** How each trace file was read. */
  @Internal
  public List<TraceReading> traceReadings() {
    return traceFiles().isEmpty() ? List.of() : traceReport().readings();
  }

  /** These results of its points, with all that is stored beside them. */
  @Internal
  public Results resultsOf(List<PointResult> points) {
    return Results.of(Build.version(), tree(), points)
        .withTraces(traceReadings())
        .withChanges(changes);
  }

  /** The options that have made its system another than the one in the file. */
  @Internal
  public List<String> changes() {
    return changes;
  }

  /** The verdicts on its {@code published} section, if it has one, given each point's result. */
  @Internal
  public Optional<Reproduction> judge(List<PointResult> results) {
    return Optional.ofNullable(published).map(section -> section.judge(results));
  }

  /** A problem that was found later, placed where a key such as {@code models.0} is written. */
  @Internal
  public Problem problem(String key, String message) {
    return new Problem(document.nearest(key).position(), key, message);
  }

  private TraceReport traceReport() {
    return new TraceReport(template.vocabulary().traces().opened(), points());
  }

  private String text(String key) {
    return document.get(key) instanceof Scalar scalar ? scalar.text() : "";
  }
}
