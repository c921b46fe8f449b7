package org.contend.scenario.read.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.shape.AnyValue;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Invalid;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Problems;

/** Numbers the points: the cases change slowest, and the sweep's last variable fastest. */
public final class Sweep {
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Integer> strides = new HashMap<>();
  private final List<String> evaluationOrder;
  private final int cases;
  private final int pointsPerCase;

  /** A variable of the sweep, or of the cases, where its axis has one value for each case. */
  record Variable(String name, boolean swept, Axis axis) {}

  Sweep(List<Variable> declared, List<String> evaluationOrder, int cases) {
    this.evaluationOrder = List.copyOf(evaluationOrder);
    this.cases = cases;
    declared.forEach(variable -> variables.put(variable.name(), variable));
    int stride = 1;
    // Those of the cases are declared first, so they are met last and share the whole stride.
    for (int i = declared.size() - 1; i >= 0; i--) {
      Variable variable = declared.get(i);
      strides.put(variable.name(), stride);
      stride *= variable.swept() ? variable.axis().values().size() : 1;
    }
    pointsPerCase = stride;
  }

  public List<String> names() {
    return List.copyOf(variables.keySet());
  }

  /** Whether the variable has this very text as a value, and not the number that it may spell. */
  public boolean hasLabel(String name, String text) {
    Variable variable = variables.get(name);
    return variable != null
        && variable.axis().canonical().children().stream().anyMatch(it -> text.equals(it.plain()));
  }

  public int size() {
    return cases * pointsPerCase;
  }

  /** A point's variables, in the order of their declaration and free of one another. */
  public Map<String, Node> valuesAt(int point, Problems problems) {
    Map<String, Node> values = new LinkedHashMap<>();
    for (String name : variables.keySet()) {
      values.put(name, new Invalid(Position.of(name)));
    }
    for (String name : evaluationOrder) {
      Variable variable = variable(name);
      Node value = variable.axis().values().get(indexAt(name, point));
      if (!value.isConstant()) {
        ReadContext at =
            ReadContext.ofPoint(values, problems).at(variable.swept() ? "sweep" : "cases").at(name);
        value = withinLimits(at.read(AnyValue.ANY, value), at);
      }
      values.put(name, value);
    }
    return values;
  }

  /** The node, unless writing its variables out has made it too large. */
  public static Node withinLimits(Node node, ReadContext at) {
    if (node.size() <= FileLimits.VALUES && node.depth() <= FileLimits.NESTING) {
      return node;
    }
    return at.refuse(
        node,
        "the limits are "
            + Numerals.grouped(FileLimits.VALUES)
            + " values and "
            + FileLimits.NESTING
            + " levels of nesting, with every variable written out");
  }

  /** The {@code sweep} and {@code cases} sections of the resolved scenario, where there are any. */
  public Map<String, Object> sections() {
    Map<String, Object> sweep = new LinkedHashMap<>();
    List<Variable> ofCases = new ArrayList<>();
    for (Variable variable : variables.values()) {
      if (variable.swept()) {
        sweep.put(variable.name(), variable.axis().canonical().plain());
      } else {
        ofCases.add(variable);
      }
    }
    Map<String, Object> sections = new LinkedHashMap<>();
    if (!sweep.isEmpty()) {
      sections.put("sweep", Collections.unmodifiableMap(sweep));
    }
    if (!ofCases.isEmpty() || cases > 1) {
      sections.put(
          "cases", IntStream.range(0, cases).mapToObj(i -> plainCase(ofCases, i)).toList());
    }
    return sections;
  }

  Variable variable(String name) {
    return Objects.requireNonNull(variables.get(name));
  }

  /** Whether two variables are the same one, or both of the cases. */
  boolean moveTogether(String one, String other) {
    return one.equals(other) || (!variable(one).swept() && !variable(other).swept());
  }

  /** How many points lie between one of a variable's values and the next. */
  int stride(String name) {
    return Objects.requireNonNull(strides.get(name));
  }

  /** Which of its values a variable has at a point. */
  int indexAt(String name, int point) {
    return point / stride(name) % variable(name).axis().values().size();
  }

  private static Map<String, Object> plainCase(List<Variable> variables, int index) {
    Map<String, Object> values = new LinkedHashMap<>();
    variables.forEach(
        variable -> values.put(variable.name(), variable.axis().values().get(index).plain()));
    return Collections.unmodifiableMap(values);
  }
}
