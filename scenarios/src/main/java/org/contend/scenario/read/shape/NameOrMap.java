package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.jspecify.annotations.Nullable;

/** One of a list of names, or a map that describes what has no name. */
public record NameOrMap(Choice name, Section map) implements Shape {

  @Override
  public Node read(Node node, ReadContext at) {
    return (node instanceof Dictionary ? map : name).read(node, at);
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    return map.set(written, path, value);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.anyOf(List.of(name.schema(at), map.schema(at)));
  }
}
