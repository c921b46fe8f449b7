package org.contend.scenario.read.shape;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.contend.core.part.InvalidValueException;
import org.contend.scenario.read.tree.Node;
import org.jspecify.annotations.Nullable;

/** What may be written in one place of a scenario. */
public interface Shape {

  /**
   * The node in canonical form. Call it through {@link ReadContext#read}, which handles variables.
   */
  Node read(Node node, ReadContext at);

  /** What {@link #read} accepts in canonical spelling, as JSON Schema. */
  Map<String, Object> schema(JsonSchema at);

  /** This shape, with a schema that also says what a later step checks. */
  default Shape withSchema(Function<JsonSchema, Map<String, Object>> schema) {
    return new WithSchema(this, schema);
  }

  /**
   * What is written here once {@code --set} has put a value at a path below it.
   *
   * @param written what the file has here; null if it has nothing
   * @throws InvalidValueException if the path leads nowhere
   */
  default Node set(@Nullable Node written, List<String> path, Node value) {
    if (!path.isEmpty()) {
      throw new InvalidValueException(path.get(0), "what comes before it holds a value, not keys");
    }
    return value;
  }

  /** Whether a variable that stands here may be any scalar, so that this says nothing of it. */
  default boolean takesAnyScalar() {
    return false;
  }

  /** Whether a dollar here is only a dollar. */
  default boolean isLiteral() {
    return false;
  }

  /** Whether a single number here is short for a map. */
  default boolean hasShorthand() {
    return false;
  }
}
