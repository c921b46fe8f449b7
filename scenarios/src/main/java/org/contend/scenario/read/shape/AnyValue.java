package org.contend.scenario.read.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Numerals;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** Any value: a label, or a plug-in's parameter. A number without quotes becomes one. */
public enum AnyValue implements Shape {
  ANY;

  @Override
  public Node read(Node node, ReadContext at) {
    if (node instanceof Sequence list) {
      List<Node> items = new ArrayList<>();
      list.items().forEach(item -> items.add(at.read(this, item)));
      return new Sequence(node.position(), items);
    }
    if (node instanceof Dictionary map) {
      List<Dictionary.Entry> entries = new ArrayList<>(map.entries());
      entries.replaceAll(entry -> entry.withValue(at.at(entry.key()).read(this, entry.value())));
      return new Dictionary(node.position(), entries);
    }
    return node instanceof Scalar scalar && node.plain() instanceof String
        ? text(scalar, at)
        : node;
  }

  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    if (written instanceof Sequence) {
      return ListOf.of(this).set(written, path, value);
    }
    Dictionary map =
        written instanceof Dictionary given ? given : Dictionary.empty(value.position());
    List<String> keys = map.entries().stream().map(Dictionary.Entry::key).toList();
    String key = Objects.requireNonNullElse(Spelling.match(path.get(0), keys), path.get(0));
    return map.with(key, set(map.get(key), path.subList(1, path.size()), value));
  }

  @Override
  public boolean takesAnyScalar() {
    return true;
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.of();
  }

  private static Node text(Scalar scalar, ReadContext at) {
    String text = Spelling.trim(scalar.text());
    Number number = Numerals.parse(text);
    if (number != null && !scalar.isQuoted()) {
      return new Scalar(scalar.position(), number);
    }
    if (text.matches("(?i)true|false") && !scalar.isQuoted()) {
      return new Scalar(scalar.position(), Boolean.valueOf(text));
    }
    try {
      return text.contains("$") ? at.arithmetic(scalar) : new Scalar(scalar.position(), text);
    } catch (ExpressionException notArithmetic) {
      return at.interpolation(text, scalar.position());
    }
  }
}
