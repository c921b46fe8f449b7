package org.contend.scenario.read.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contend.core.part.Require;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Sequence;
import org.jspecify.annotations.Nullable;

/** A list of values of one shape. */
public record ListOf(Shape item, Single single) implements Shape {

  /** How a list of one is written. */
  public enum Single {
    /** Always as a list. */
    LISTED,
    /** Either way; the list is canonical. */
    WRAPPED,
    /** Either way; the bare value is canonical. */
    BARE
  }

  public static ListOf of(Shape item) {
    return new ListOf(item, Single.LISTED);
  }

  @Override
  public Node read(Node node, ReadContext at) {
    if (!(node instanceof Sequence list)) {
      if (single == Single.LISTED) {
        return at.refuse(node, "must be a list such as [1, 2], not " + node.describe());
      }
      Node only = at.read(item, node);
      boolean wrap = single == Single.WRAPPED && at.expands();
      return wrap ? new Sequence(node.position(), List.of(only)) : only;
    }
    if (list.items().isEmpty()) {
      return at.refuse(node, "needs at least one entry");
    }
    List<Node> items = new ArrayList<>(list.items().size());
    for (Node written : list.items()) {
      items.add(at.at(Integer.toString(items.size())).read(item, written));
    }
    boolean unwrap = single == Single.BARE && items.size() == 1;
    return unwrap ? items.get(0) : new Sequence(node.position(), items);
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    int index = Sequence.index(path.get(0));
    List<String> rest = index < 0 ? path : path.subList(1, path.size());
    if (!(written instanceof Sequence list)) {
      Require.that(index <= 0 && single != Single.LISTED, path.get(0), "there is no such entry");
      return item.set(written, rest, value);
    }
    List<Node> items = new ArrayList<>(list.items());
    int chosen = index < 0 && items.size() == 1 ? 0 : index;
    Require.that(
        chosen >= 0 && chosen < items.size(),
        path.get(0),
        "the list has " + items.size() + " entries: say which, by its index from 0");
    items.set(chosen, Section.setBelow(item, items.get(chosen), rest, value));
    return new Sequence(list.position(), items);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    Map<String, Object> one = item.schema(at);
    Map<String, Object> list = JsonSchema.of("type", "array", "items", one, "minItems", 1);
    return single == Single.LISTED ? at.orVariable(list) : JsonSchema.anyOf(List.of(one, list));
  }
}
