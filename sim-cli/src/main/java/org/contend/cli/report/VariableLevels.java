package org.contend.cli.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.scenario.read.caption.ValueText;

/** The values that the variables take. A value's number within its variable is its level. */
final class VariableLevels {
  /** Stands for a variable that one of the cases leaves out. */
  private static final String UNSET = "–";

  private final Map<String, Numbering<Object>> values = new LinkedHashMap<>();

  /** A variable as the page gets it: a value is a number, or else its text. */
  record Variable(String name, List<Object> values) {}

  VariableLevels(Collection<String> variables) {
    variables.forEach(name -> values.put(name, new Numbering<>()));
  }

  /** The level of each variable at a point. */
  int[] of(Map<String, Object> point) {
    return values.entrySet().stream()
        .mapToInt(
            variable -> variable.getValue().numberOf(point.getOrDefault(variable.getKey(), UNSET)))
        .toArray();
  }

  List<Variable> variables() {
    return values.entrySet().stream()
        .map(variable -> new Variable(variable.getKey(), shown(variable.getValue().things())))
        .toList();
  }

  private static List<Object> shown(List<Object> values) {
    return values.stream()
        .map(value -> value instanceof Number ? value : ValueText.text(value))
        .toList();
  }
}
