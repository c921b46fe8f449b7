package org.contend.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.contend.core.part.Internal;
import org.contend.core.run.RunSettings;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.read.PointTemplate;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.grammar.Experiment;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * One system of a scenario, with how to run it. Its parts are made on first use, once. Where the
 * scenario was loaded without validation, that may throw {@link ScenarioException}.
 */
public final class Point {
  private final PointTemplate template;
  private final int index;
  private @Nullable Map<String, Node> values;
  private @Nullable Dictionary resolved;
  private @Nullable Experiment experiment;

  Point(PointTemplate template, int index) {
    this.template = template;
    this.index = index;
  }

  /** Its place among the scenario's points, from 0. */
  public int index() {
    return index;
  }

  /** Its variables in the scenario's order: strings, longs, doubles, booleans, lists and maps. */
  public Map<String, Object> variables() {
    Map<String, Object> variables = new LinkedHashMap<>();
    values().forEach((name, value) -> variables.put(name, value.plain()));
    return Collections.unmodifiableMap(variables);
  }

  public Multiprocessor system() {
    return experiment().system();
  }

  public RunSettings run() {
    return experiment().run();
  }

  /** The start-up to follow in place of the steady state, if the scenario asks for one. */
  public Optional<TransientSettings> transientSettings() {
    return experiment().start();
  }

  public ModelSelection models() {
    Node models = resolved().nearest("models");
    List<String> names = models.children().stream().map(name -> name.plain().toString()).toList();
    return new ModelSelection(models.plain().equals("auto"), names);
  }

  /**
   * The point as a scenario of its own, without variables and with every default filled in. Groups
   * are always listed and named. This needs no trace file and no plug-in.
   */
  public Map<String, Object> tree() {
    return resolved().plain();
  }

  /**
   * A text of all in the scenario that decides this point's result. It does not depend on other
   * points, on the names of variables, on spelling or on the JDK. Trace files appear by name only.
   */
  @Internal
  public String canonicalText() {
    StringBuilder text = new StringBuilder();
    write(resolved(), text);
    return text.toString();
  }

  /** The classes of the plug-ins that its system uses. */
  @Internal
  public List<Class<?>> plugIns() {
    return template.vocabulary().plugInsOf(resolved());
  }

  /**
   * The value of arithmetic over the point's variables, such as {@code $M + 4*$B} or {@code 1/4}.
   *
   * @throws IllegalArgumentException if it has none, with a message for the user
   */
  @Internal
  public double evaluate(String arithmetic) {
    return Arithmetic.valueOf(arithmetic, values()).doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that && index == that.index && template.equals(that.template);
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return "Point" + variables();
  }

  private synchronized Map<String, Node> values() {
    if (values == null) {
      Problems problems = new Problems();
      Map<String, Node> found = template.sweep().valuesAt(index, problems);
      ScenarioException.throwIfAny(problems);
      values = found;
    }
    return values;
  }

  private synchronized Dictionary resolved() {
    if (resolved == null) {
      Problems problems = new Problems();
      Dictionary tree = template.resolve(values(), problems);
      ScenarioException.throwIfAny(problems);
      resolved = tree;
    }
    return resolved;
  }

  private synchronized Experiment experiment() {
    if (experiment == null) {
      Problems problems = new Problems();
      Experiment built = template.build(resolved(), problems);
      ScenarioException.throwIfAny(problems);
      experiment = Objects.requireNonNull(built);
    }
    return experiment;
  }

  private static void write(Node node, StringBuilder text) {
    if (node instanceof Dictionary map) {
      text.append('{');
      for (Dictionary.Entry entry : map.entries()) {
        write(entry.value(), text.append(entry.key()).append(": "));
        text.append(", ");
      }
      text.append('}');
    } else if (node instanceof Scalar scalar && scalar.plain() instanceof String string) {
      text.append('"').append(string.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else if (node instanceof Scalar scalar) {
      text.append(scalar.text());
    } else {
      text.append('[');
      for (Node item : node.children()) {
        write(item, text);
        text.append(", ");
      }
      text.append(']');
    }
  }
}
