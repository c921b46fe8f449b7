package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import org.contend.scenario.read.tree.Node;
import org.jspecify.annotations.Nullable;

/** A node that is left as it is written, dollars and all, for another reader. */
public enum Verbatim implements Shape {
  NODE;

  @Override
  public Node read(Node node, ReadContext at) {
    return node;
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    return AnyValue.ANY.set(written, path, value);
  }

  @Override
  public boolean isLiteral() {
    return true;
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.of();
  }
}
