package org.contend.scenario.read.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Formula;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Sequence;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A count, a group or a list of groups. The canonical form is a list of named groups.
 *
 * @param stem what groups without a name are called
 */
public record Groups(String stem, Section group) implements Shape {

  @Override
  public boolean hasShorthand() {
    return true;
  }

  @Override
  public Node read(Node node, ReadContext at) {
    List<Node> written = node instanceof Sequence list ? list.items() : List.of(node);
    if (written.isEmpty()) {
      return at.refuse(node, "needs at least one group");
    }
    if (written.size() > Limits.GROUPS) {
      return at.refuse(
          node, "the limit is " + Limits.GROUPS + " groups, and this has " + written.size());
    }
    List<Node> groups = new ArrayList<>();
    for (Node item : written) {
      boolean alone = written.size() == 1;
      Node read = (alone ? at : at.at(Integer.toString(groups.size()))).read(group, item);
      groups.add(at.expands() ? named(read, alone ? stem : stem + "-" + groups.size()) : read);
    }
    boolean listed =
        at.expands() ? groups.size() > 1 || !(groups.get(0) instanceof Formula) : groups.size() > 1;
    return listed ? new Sequence(node.position(), groups) : groups.get(0);
  }

  /** A path may pick a group by its name, and a number alone sets the count. */
  @Override
  public Node set(@Nullable Node written, List<String> path, Node value) {
    List<Node> groups =
        written instanceof Sequence list
            ? list.items()
            : written == null ? List.of() : List.of(written);
    ListOf list = new ListOf(group, ListOf.Single.BARE);
    if (path.isEmpty()) {
      boolean counts =
          value instanceof Scalar && groups.size() == 1 && groups.get(0) instanceof Dictionary;
      return counts ? list.set(written, List.of("count"), value) : value;
    }
    List<String> names = new ArrayList<>();
    for (Node each : groups) {
      String fallback = groups.size() == 1 ? stem : stem + "-" + names.size();
      Node name = each instanceof Dictionary map ? map.find("name") : null;
      names.add(name instanceof Scalar scalar ? scalar.text() : fallback);
    }
    List<String> steps = new ArrayList<>(path);
    String name =
        path.size() > 1 || !group.has(path.get(0)) ? Spelling.match(path.get(0), names) : null;
    if (name != null) {
      steps.set(0, Integer.toString(names.indexOf(name)));
    }
    int index = Sequence.index(steps.get(0));
    Require.that(
        groups.size() < 2 || (index >= 0 && index < groups.size()),
        path.get(0),
        "there are several groups: say which before the key, by its index from 0 or as "
            + Spelling.oneOf(names));
    if (index >= 0 && steps.size() == 1 && value instanceof Scalar) {
      steps.add("count");
    }
    return list.set(written, steps, value);
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    Map<String, Object> one = group.schema(at);
    return JsonSchema.anyOf(
        List.of(
            one,
            JsonSchema.of(
                "type", "array", "items", one, "minItems", 1, "maxItems", Limits.GROUPS)));
  }

  private static Node named(Node group, String name) {
    if (!(group instanceof Dictionary map) || map.get("name") != null) {
      return group;
    }
    List<Dictionary.Entry> entries = new ArrayList<>(map.entries());
    entries.add(0, Dictionary.entry("name", new Scalar(map.position(), name)));
    return new Dictionary(map.position(), entries);
  }
}
