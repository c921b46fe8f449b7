package org.contend.scenario.read.shape;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.jspecify.annotations.Nullable;

/** Learns, while a scenario is read, where each of its variables is used and as what. */
public final class VariableUses {
  private final List<String> names;
  private final Predicate<String> holdsScalars;
  private final Map<String, Use> first = new HashMap<>();
  private final Set<String> inText = new HashSet<>();

  /** A place where a variable is used. */
  public record Use(Shape shape, String key) {}

  /** Takes the declared variables, and a test for those whose values are all plain scalars. */
  public VariableUses(List<String> names, Predicate<String> holdsScalars) {
    this.names = List.copyOf(names);
    this.holdsScalars = holdsScalars;
  }

  /** The use that says most about a variable's values; null for a label. */
  public @Nullable Use of(String name) {
    return first.get(name);
  }

  /**
   * Whether a variable's value must stay as it is written, so that 1.10 in a path is not 1.1.
   * Without quotes, a number that is also needed as one is a number everywhere.
   */
  public boolean keepsSpelling(String name, Node value) {
    Use use = first.get(name);
    return use != null
        && inText.contains(name)
        && value instanceof Scalar scalar
        && scalar.isRespelledAsNumber()
        && (scalar.isQuoted() || use.shape().takesAnyScalar());
  }

  List<String> names() {
    return names;
  }

  boolean holdsScalars(String name) {
    return holdsScalars.test(name);
  }

  void add(String name, Shape shape, String key) {
    if (shape instanceof Text) {
      inText.add(name);
    }
    Use known = first.get(name);
    if (known == null || known.shape().takesAnyScalar()) {
      first.put(name, new Use(shape.takesAnyScalar() ? AnyValue.ANY : shape, key));
    }
  }
}
