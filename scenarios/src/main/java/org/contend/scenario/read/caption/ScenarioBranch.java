package org.contend.scenario.read.caption;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.expression.Reference;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A part of a resolved scenario. Its methods take a path of keys, which may be empty. What is
 * missing, or of another kind, reads as absent.
 */
public final class ScenarioBranch {
  private final Object node;
  private final Map<String, Object> variables;

  /** Stands for the value of a variable that has several, such as "4, 8 or 16". */
  public record Varying(String words) {}

  /** Text that is filled in, so that a dollar sign in it is no longer a variable's. */
  private record Filled(String words) {

    @Override
    public String toString() {
      return words;
    }
  }

  /** The node, in which these variables give way to their values. */
  public ScenarioBranch(Object node, Map<String, Object> variables) {
    this.node = node;
    this.variables = variables;
  }

  public boolean has(String... path) {
    return find(path).isPresent();
  }

  public Optional<ScenarioBranch> at(String... path) {
    return find(path).map(value -> new ScenarioBranch(value, variables));
  }

  public Optional<Number> number(String... path) {
    return find(path).filter(Number.class::isInstance).map(Number.class::cast);
  }

  /** Any value, in few words. */
  public Optional<String> text(String... path) {
    return find(path).map(value -> ValueText.text(filledIn(value)));
  }

  /** The items of a list. Any other value is a list of one. */
  public List<ScenarioBranch> items(String... path) {
    return find(path).stream()
        .<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
        .map(item -> new ScenarioBranch(item, variables))
        .toList();
  }

  /** Its own value, in few words. */
  @Override
  public String toString() {
    return text().orElseThrow();
  }

  private Optional<Object> find(String... path) {
    Object found = resolve(node);
    for (String key : path) {
      Object child = found instanceof Map<?, ?> map ? map.get(key) : null;
      if (child == null) {
        return Optional.empty();
      }
      found = resolve(child);
    }
    return Optional.of(found);
  }

  private Object filledIn(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> filled = new LinkedHashMap<>();
      map.forEach((key, part) -> filled.put(key, filledIn(part)));
      return filled;
    }
    return value instanceof List<?> list
        ? list.stream().map(this::filledIn).toList()
        : resolve(value);
  }

  private Object resolve(Object value) {
    if (!(value instanceof String text) || !text.contains("$")) {
      return value;
    }
    Object whole = Reference.isBare(text) ? valueOf(Reference.unmarked(text)) : null;
    if (whole != null) {
      return whole instanceof Varying varying ? new Filled(varying.words()) : whole;
    }
    try {
      return Arithmetic.valueOf(text, numbers());
    } catch (ExpressionException noNumber) {
      return new Filled(Reference.replaceAll(text, this::valueOrName));
    }
  }

  private String valueOrName(String name) {
    Object value = valueOf(name);
    // What is no variable is a dollar sign in the resolved tree of a point.
    return value == null ? "$" + name : value instanceof Varying ? name : ValueText.text(value);
  }

  private @Nullable Object valueOf(String written) {
    String name = Spelling.match(written, variables.keySet());
    return name == null ? null : variables.get(name);
  }

  private Map<String, Node> numbers() {
    Map<String, Node> numbers = new HashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value instanceof Number) {
            numbers.put(name, Node.of(value, Position.of(name)));
          }
        });
    return numbers;
  }
}
