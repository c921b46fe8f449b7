package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.contend.scenario.read.tree.Node;
import org.jspecify.annotations.Nullable;

/** See {@link Shape#withSchema}. */
record WithSchema(Shape shape, Function<JsonSchema, Map<String, Object>> narrower)
    implements Shape {
  @Override
  public Node read(Node node, ReadContext at) {
    return shape.read(node, at);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return narrower.apply(at);
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    return shape.set(written, path, value);
  }

  @Override
  public boolean takesAnyScalar() {
    return shape.takesAnyScalar();
  }

  @Override
  public boolean isLiteral() {
    return shape.isLiteral();
  }

  @Override
  public boolean hasShorthand() {
    return shape.hasShorthand();
  }
}
