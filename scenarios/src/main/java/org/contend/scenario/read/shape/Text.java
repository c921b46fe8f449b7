package org.contend.scenario.read.shape;

import java.util.Map;
import org.contend.scenario.read.tree.Container;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;

/** A piece of text. */
public enum Text implements Shape {
  /** Taken as it is written. */
  LITERAL,
  /** With any variables in it filled in. */
  WITH_VARIABLES;

  @Override
  public Node read(Node node, ReadContext at) {
    if (!(node instanceof Scalar scalar) || node.isEmpty()) {
      String hint = node instanceof Container ? ": put it in quotes" : "";
      return at.refuse(node, "must be text, not " + node.describe() + hint);
    }
    String text = Spelling.trim(scalar.text());
    return this == LITERAL
        ? new Scalar(node.position(), text)
        : at.interpolation(text, node.position());
  }

  @Override
  public boolean takesAnyScalar() {
    return true;
  }

  @Override
  public boolean isLiteral() {
    return this == LITERAL;
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.type("string", "number");
  }
}
