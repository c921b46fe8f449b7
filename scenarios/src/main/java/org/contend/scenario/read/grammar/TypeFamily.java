package org.contend.scenario.read.grammar;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.TypedMap;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Spelling;

/** All the types that can stand in one place, such as the distributions or the arbiters. */
public final class TypeFamily<T> {
  private final String what;
  private final Class<T> product;
  private final Map<String, NamedType<T>> types = new LinkedHashMap<>();
  private final TypedMap shape;

  TypeFamily(
      String what,
      Class<T> product,
      List<NamedType<T>> builtIn,
      List<NamedType<T>> plugIns,
      boolean open) {
    this.what = what;
    this.product = product;
    Map<String, Section> parameters = new HashMap<>();
    Map<String, String> descriptions = new HashMap<>();
    for (NamedType<T> type : builtIn) {
      descriptions.put(type.name(), type.description());
      types.put(type.name(), type);
      parameters.put(type.name(), Objects.requireNonNull(type.parameters()));
    }
    plugIns.forEach(type -> types.put(type.name(), type));
    shape =
        new TypedMap(new Choice(what, List.copyOf(types.keySet()), open), parameters, descriptions);
  }

  /** The word for one of these in a message. */
  public String what() {
    return what;
  }

  public List<NamedType<T>> types() {
    return List.copyOf(types.values());
  }

  TypedMap shape() {
    return shape;
  }

  /** The description for a valid, canonical node; points that share the node share it too. */
  T build(Node node) {
    if (!(node instanceof Dictionary map)) {
      boolean constant = node.plain() instanceof Number;
      return constant
          ? build("constant", Dictionary.of("value", node))
          : build(node.plain().toString(), Dictionary.empty(node.position()));
    }
    Object known = map.recall(this);
    if (known != null) {
      return product.cast(known);
    }
    T built = build(Objects.requireNonNull(map.get("type")).plain().toString(), map);
    map.remember(this, built);
    return built;
  }

  private T build(String name, Dictionary parameters) {
    NamedType<T> type = types.get(name);
    if (type == null) {
      throw new InvalidValueException("type", Spelling.unknown(what, name, types.keySet()));
    }
    Fields fields = Fields.of(parameters);
    T built = type.build().apply(fields);
    if (type.parameters() == null) {
      fields.refuseUnasked();
    }
    return built;
  }
}
