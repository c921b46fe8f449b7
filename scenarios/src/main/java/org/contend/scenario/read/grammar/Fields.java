package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Parameters;
import org.contend.core.part.Require;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;

/** The values in a map that is free of variables, as a built-in type or a plug-in asks for them. */
public final class Fields implements Parameters {
  private final Dictionary map;
  private final boolean probing;
  private final Set<String> asked = new LinkedHashSet<>();

  private Fields(Dictionary map, boolean probing) {
    this.map = map;
    this.probing = probing;
  }

  static Fields of(Dictionary map) {
    return new Fields(map, false);
  }

  /** Fields that give 1 for whatever is required, to learn which keys a plug-in has. */
  static Fields probe() {
    return new Fields(Dictionary.empty(Position.of("")), true);
  }

  @Override
  public double number(String key) {
    return numberIn(required(key), key).doubleValue();
  }

  @Override
  public double number(String key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  @Override
  public int integer(String key) {
    long value = whole(key);
    Require.between(key, (double) value, Integer.MIN_VALUE, Integer.MAX_VALUE);
    return (int) value;
  }

  @Override
  public int integer(String key, int fallback) {
    return has(key) ? integer(key) : fallback;
  }

  @Override
  public List<Double> numbers(String key) {
    return numbersIn(required(key), key);
  }

  @Override
  public String text(String key, String fallback) {
    if (!has(key)) {
      return fallback;
    }
    Node value = required(key);
    if (value instanceof Scalar scalar) {
      return scalar.text();
    }
    throw new InvalidValueException(key, "must be text, not " + value.describe());
  }

  boolean has(String key) {
    asked.add(key);
    return map.find(key) != null;
  }

  long whole(String key) {
    Number value = numberIn(required(key), key);
    if (!(value instanceof Long)) {
      throw new InvalidValueException(key, "must be a whole number, not " + Numerals.text(value));
    }
    return value.longValue();
  }

  List<List<Double>> rows(String key) {
    return required(key).children().stream().map(row -> numbersIn(row, key)).toList();
  }

  Node required(String key) {
    asked.add(key);
    Node value = probing ? new Scalar(map.position(), 1L) : map.find(key);
    if (value != null) {
      return value;
    }
    String misspelled = Spelling.nearest(key, unasked());
    throw misspelled == null
        ? new InvalidValueException(key, "this key is required")
        : new InvalidValueException(misspelled, Spelling.unknown("key", misspelled, List.of(key)));
  }

  List<String> asked() {
    return List.copyOf(asked);
  }

  void refuseUnasked() {
    List<String> unasked = unasked();
    if (!unasked.isEmpty()) {
      List<String> unknown = new ArrayList<>();
      unasked.forEach(key -> unknown.add(Spelling.unknown("key", key, asked)));
      throw new InvalidValueException(unasked.get(0), String.join("; ", unknown));
    }
  }

  private List<String> unasked() {
    return map.entries().stream()
        .map(Dictionary.Entry::key)
        .filter(
            key ->
                !key.equals("type") && asked.stream().noneMatch(known -> Spelling.same(known, key)))
        .toList();
  }

  private static List<Double> numbersIn(Node node, String key) {
    List<Double> numbers = new ArrayList<>();
    for (Node item : node instanceof Sequence list ? list.items() : List.of(node)) {
      numbers.add(numberIn(item, key).doubleValue());
    }
    return Collections.unmodifiableList(numbers);
  }

  private static Number numberIn(Node node, String key) {
    if (!(node instanceof Scalar scalar)) {
      throw new InvalidValueException(key, "must be a number, not " + node.describe());
    }
    try {
      return scalar.plain() instanceof Number number
          ? number
          : Arithmetic.valueOf(scalar.text(), Map.of());
    } catch (ExpressionException e) {
      throw new InvalidValueException(key, e.problem());
    }
  }
}
