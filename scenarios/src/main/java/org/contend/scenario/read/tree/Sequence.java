package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.contend.scenario.document.Position;
import org.jspecify.annotations.Nullable;

/** A list. */
public final class Sequence extends Container {

  private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

  public Sequence(Position position, List<Node> items) {
    super(position, items);
  }

  public List<Node> items() {
    return children();
  }

  /** The index that a step of a path stands for, or −1 if it is no index. */
  public static int index(String step) {
    return INDEX.matcher(step).matches() ? Integer.parseInt(step) : -1;
  }

  @Override
  public @Nullable Node get(String key) {
    int index = index(key);
    return index >= 0 && index < items().size() ? items().get(index) : null;
  }

  @Override
  public List<Object> plain() {
    List<Object> plain = new ArrayList<>();
    for (Node item : items()) {
      plain.add(item.plain());
    }
    return Collections.unmodifiableList(plain);
  }

  @Override
  public String describe() {
    return "a list";
  }
}
