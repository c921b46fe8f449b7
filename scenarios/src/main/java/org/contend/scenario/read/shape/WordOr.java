package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** One of a few words, such as {@code auto}, or else another shape. */
public record WordOr(List<String> words, Shape other) implements Shape {

  @Override
  public Node read(Node node, ReadContext at) {
    if (node instanceof Scalar scalar) {
      String word = Spelling.match(scalar.text(), words);
      if (word != null) {
        return new Scalar(node.position(), word);
      }
      if (Spelling.nearest(scalar.text(), words) != null) {
        return at.refuse(node, Spelling.unknown("word", scalar.text(), words));
      }
    }
    return other.read(node, at);
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    return other.set(written, path, value);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.anyOf(List.of(JsonSchema.of("enum", words), other.schema(at)));
  }
}
