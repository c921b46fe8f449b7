package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.JsonSchema;
import org.contend.scenario.read.shape.ReadContext;
import org.contend.scenario.read.shape.Shape;
import org.contend.scenario.read.shape.WordOr;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;

/** The {@code models} key: {@code auto}, {@code none}, or names, of which repeats are dropped. */
record ModelNames(Choice known) implements Shape {
  static final List<String> WORDS = List.of("auto", "none");

  @Override
  public Node read(Node node, ReadContext at) {
    List<Node> written =
        new ArrayList<>(node instanceof Sequence list ? list.items() : List.of(node));
    if (node instanceof Scalar scalar && scalar.text().contains(",")) {
      written.clear();
      for (String name : scalar.text().split(",", -1)) {
        written.add(new Scalar(node.position(), Spelling.trim(name)));
      }
    }
    if (written.isEmpty()) {
      return new Scalar(node.position(), "none");
    }
    Map<Object, Node> names = new LinkedHashMap<>();
    for (Node name : written) {
      Node read = at.read(written.size() == 1 ? new WordOr(WORDS, known) : known, name);
      if (read instanceof Scalar scalar && written.size() == 1 && WORDS.contains(scalar.text())) {
        return read;
      }
      names.putIfAbsent(read.plain(), read);
    }
    boolean bare = node instanceof Scalar && names.size() == 1 && !at.expands();
    List<Node> listed = List.copyOf(names.values());
    return bare ? listed.get(0) : new Sequence(node.position(), listed);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return JsonSchema.of("type", List.of("string", "array"), "items", JsonSchema.type("string"));
  }
}
