package org.contend.scenario.shape;

import org.contend.scenario.document.Node;
import org.contend.scenario.document.Scalar;
import org.contend.scenario.document.Spelling;

/** True or false, which may be written yes and no, or on and off. */
public record Flag() implements Shape {

  @Override
  public Node read(Node node, Reading at) {
    return switch (node instanceof Scalar scalar ? Spelling.fold(scalar.text()) : "") {
      case "true", "yes", "on", "1" -> new Scalar(node.position(), true);
      case "false", "no", "off", "0" -> new Scalar(node.position(), false);
      default -> at.refuse(node, "must be true or false, not " + node.describe());
    };
  }
}
