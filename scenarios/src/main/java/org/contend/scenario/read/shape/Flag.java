package org.contend.scenario.read.shape;

import java.util.Map;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;

/** True or false, which may be written yes and no, or on and off. */
public record Flag() implements Shape {

  @Override
  public Node read(Node node, ReadContext at) {
    return switch (node instanceof Scalar scalar ? Spelling.fold(scalar.text()) : "") {
      case "true", "yes", "on", "1" -> new Scalar(node.position(), true);
      case "false", "no", "off", "0" -> new Scalar(node.position(), false);
      default -> at.refuse(node, "must be true or false, not " + node.describe());
    };
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return at.orVariable(JsonSchema.type("boolean"));
  }
}
