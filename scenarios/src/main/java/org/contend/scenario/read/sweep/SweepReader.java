package org.contend.scenario.read.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.contend.scenario.read.shape.AnyValue;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.shape.VariableUses;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;

/** Reads each variable's values as the shape of the place where it is used. */
public final class SweepReader {
  private final Declarations declared;
  private final VariableUses uses;
  private final Problems problems;
  private final Map<String, Axis> columns = new HashMap<>();

  private SweepReader(Declarations declared, VariableUses uses, Problems problems) {
    this.declared = declared;
    this.uses = uses;
    this.problems = problems;
  }

  /** The sweep, once the body of the scenario has been read and its uses are known. */
  public static Sweep read(
      Declarations declared, VariableUses uses, Problems problems, Problems warnings) {
    SweepReader reader = new SweepReader(declared, uses, problems);
    reader.readColumns();
    for (Dictionary.Entry entry : declared.swept().values()) {
      if (uses.of(entry.key()) == null) {
        String hint =
            entry.key().contains(".")
                ? "; give the variable a name and write $name at that key"
                : "";
        warnings.add(
            entry.position(),
            "sweep." + entry.key(),
            "nothing uses $" + entry.key() + ", so it only labels points that are alike" + hint);
      }
    }
    return reader.sweep();
  }

  /** A variable's values may show the shape of another, so those that mention any go first. */
  private void readColumns() {
    List<String> pending = new ArrayList<>(declared.names());
    Set<String> mentioning = new HashSet<>(pending);
    mentioning.removeIf(name -> declared.allValues(name).stream().noneMatch(SweepReader::mentions));
    while (!pending.isEmpty()) {
      String name =
          Collections.min(
              pending,
              Comparator.comparing((String each) -> !mentioning.contains(each))
                  .thenComparing(each -> uses.of(each) == null));
      pending.remove(name);
      columns.put(name, column(name));
    }
  }

  private static boolean mentions(Node node) {
    return node instanceof Scalar scalar
        ? scalar.text().contains("$")
        : node.children().stream().anyMatch(SweepReader::mentions);
  }

  private Axis column(String name) {
    Dictionary.Entry swept = declared.swept().get(name);
    String key = (swept == null ? "cases." : "sweep.") + name;
    if (swept != null && Range.isRange(swept.value())) {
      return Range.read(swept.value(), ReadContext.ofScenario(uses, problems).at(key));
    }
    ReadContext own = ReadContext.ofValues(uses, problems).at(key);
    List<Node> written = declared.allValues(name);
    if (swept != null && written.isEmpty()) {
      return Axis.of(own.refuse(swept.value(), "needs at least one value"));
    }
    VariableUses.Use use = uses.of(name);
    ReadContext at = use == null ? own : ReadContext.ofValues(uses, problems).at(use.key());
    List<Node> values = new ArrayList<>();
    for (Node value : written) {
      if (value.isEmpty() && (use != null || swept != null)) {
        values.add(
            own.refuse(
                value, swept == null ? "this case gives no value for " + name : "needs a value"));
      } else if (uses.keepsSpelling(name, value)) {
        values.add(value);
      } else {
        values.add(at.read(use == null ? AnyValue.ANY : use.shape(), value));
      }
    }
    return Axis.of(declared.position(), values);
  }

  private Sweep sweep() {
    List<String> order = new ArrayList<>();
    for (String name : declared.names()) {
      addAfterItsInputs(name, order, new ArrayList<>());
    }
    List<Sweep.Variable> variables = new ArrayList<>();
    double count = Math.max(1, declared.cases().size());
    for (String name : declared.names()) {
      boolean swept = declared.swept().containsKey(name);
      variables.add(new Sweep.Variable(name, swept, axis(name)));
      count *= swept ? axis(name).values().size() : 1;
    }
    if (count > FileLimits.POINTS) {
      String has = count < 1e15 ? Numerals.grouped((long) count) : "far more";
      problems.add(
          declared.position(),
          "sweep",
          "the limit is " + Numerals.grouped(FileLimits.POINTS) + " points, and this has " + has);
      variables.replaceAll(
          variable ->
              new Sweep.Variable(variable.name(), true, Axis.of(variable.axis().values().get(0))));
      return new Sweep(variables, order, 1);
    }
    return new Sweep(variables, order, Math.max(1, declared.cases().size()));
  }

  private void addAfterItsInputs(String name, List<String> order, List<String> waiting) {
    if (order.contains(name)) {
      return;
    }
    Axis axis = axis(name);
    if (waiting.contains(name)) {
      List<String> circle = waiting.subList(waiting.indexOf(name), waiting.size());
      String key = (declared.swept().containsKey(name) ? "sweep." : "cases.") + name;
      problems.add(
          axis.values().get(0).position(),
          key,
          "depends on itself: $" + String.join(" needs $", circle) + " needs $" + name);
      return;
    }
    Set<String> inputs = new LinkedHashSet<>();
    addInputs(axis.canonical(), inputs);
    waiting.add(name);
    inputs.forEach(input -> addAfterItsInputs(input, order, waiting));
    waiting.remove(name);
    order.add(name);
  }

  private static void addInputs(Node node, Set<String> inputs) {
    if (node instanceof Formula formula) {
      inputs.addAll(formula.variables());
    } else if (!node.isConstant()) {
      node.children().forEach(child -> addInputs(child, inputs));
    }
  }

  private Axis axis(String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
