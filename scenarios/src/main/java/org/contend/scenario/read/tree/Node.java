package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.scenario.document.Position;
import org.jspecify.annotations.Nullable;

/** One value of a scenario, with the place where it was written. Nodes are immutable. */
public abstract sealed class Node permits Scalar, Container, Formula, Invalid {
  private final Position position;

  Node(Position position) {
    this.position = position;
  }

  /** A tree of maps, lists and scalars, or of nodes as parsed, as nodes at one position. */
  public static Node of(@Nullable Object value, Position position) {
    if (value instanceof Scalar scalar) {
      return scalar.at(position);
    }
    if (value instanceof Sequence list) {
      return of(list.items(), position);
    }
    if (value instanceof Dictionary map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.entries().forEach(entry -> entries.put(entry.key(), entry.value()));
      return of(entries, position);
    }
    if (value instanceof Map<?, ?> map) {
      List<Dictionary.Entry> entries = new ArrayList<>();
      map.forEach((key, item) -> entries.add(Dictionary.entry("" + key, of(item, position))));
      return new Dictionary(position, entries);
    }
    if (value instanceof List<?> list) {
      List<Node> items = new ArrayList<>();
      list.forEach(item -> items.add(of(item, position)));
      return new Sequence(position, items);
    }
    if (value instanceof Long || value instanceof Boolean) {
      return new Scalar(position, value);
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new Scalar(position, Numerals.of(number.doubleValue()));
    }
    return Scalar.quoted(position, value == null ? "" : value.toString());
  }

  public final Position position() {
    return position;
  }

  /** The value as unmodifiable maps and lists of strings, longs, doubles and booleans. */
  public abstract Object plain();

  /** What a message calls this value. */
  public abstract String describe();

  /** Whether an option of the command line gave this, and no file. */
  public final boolean isFromOption() {
    return position.line() == 0 && position.source().startsWith("-");
  }

  /** Whether nothing was written here, or {@code null}. */
  public boolean isEmpty() {
    return false;
  }

  /** Whether no part of this was refused. */
  public boolean isValid() {
    return true;
  }

  /** Whether no part of this is a {@link Formula}. */
  public boolean isConstant() {
    return true;
  }

  /** How many values this holds, itself included, where each repeat of a shared part counts. */
  public long size() {
    return 1;
  }

  /** How many lists and maps deep this goes. */
  public int depth() {
    return 0;
  }

  /** The items of a list, or the values of a map. */
  public List<Node> children() {
    return List.of();
  }

  /** The value under a map's key, or a list's index; null if there is none. */
  public @Nullable Node get(String key) {
    return null;
  }

  /** The node at a dotted path, or the last one on the way that exists. */
  public final Node nearest(String path) {
    Node reached = this;
    for (String step : path.split("\\.", -1)) {
      Node next = reached.get(step);
      if (next == null) {
        break;
      }
      reached = next;
    }
    return reached;
  }
}
