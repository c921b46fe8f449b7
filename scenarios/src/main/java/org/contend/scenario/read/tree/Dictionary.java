package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.contend.scenario.document.Position;
import org.jspecify.annotations.Nullable;

/** A map, in the order in which it was written. */
public final class Dictionary extends Container {
  private final List<Entry> entries;

  /**
   * A key and its value.
   *
   * @param position where the key is written
   * @param merged whether it came through a merge key, so that the map's own keys override it
   */
  public record Entry(String key, Position position, Node value, boolean merged) {

    public Entry withValue(Node value) {
      return new Entry(key, position, value, merged);
    }
  }

  public Dictionary(Position position, List<Entry> entries) {
    super(position, values(entries));
    this.entries = List.copyOf(entries);
  }

  /** An entry whose key is placed where its value is. */
  public static Entry entry(String key, Node value) {
    return new Entry(key, value.position(), value, false);
  }

  /** A map of one key. */
  public static Dictionary of(String key, Node value) {
    return new Dictionary(value.position(), List.of(entry(key, value)));
  }

  public static Dictionary empty(Position position) {
    return new Dictionary(position, List.of());
  }

  public List<Entry> entries() {
    return entries;
  }

  @Override
  public @Nullable Node get(String key) {
    for (Entry entry : entries) {
      if (entry.key().equals(key)) {
        return entry.value();
      }
    }
    return null;
  }

  /** The value under any {@link Spelling} of the key; null if it is absent or empty. */
  public @Nullable Node find(String key) {
    Entry found = null;
    for (Entry entry : entries) {
      if ((found == null || (found.merged() && !entry.merged()))
          && Spelling.same(entry.key(), key)) {
        found = entry;
      }
    }
    return found == null || found.value().isEmpty() ? null : found.value();
  }

  /** This map with the value under exactly this key, which keeps its place or comes last. */
  public Dictionary with(String key, Node value) {
    List<Entry> changed = new ArrayList<>(entries);
    changed.replaceAll(entry -> entry.key().equals(key) ? entry.withValue(value) : entry);
    if (get(key) == null) {
      changed.add(entry(key, value));
    }
    return new Dictionary(position(), changed);
  }

  /** This map with the value in place of every spelling of the key. */
  public Dictionary replacing(String key, Node value) {
    return without(written -> Spelling.same(written, key)).with(key, value);
  }

  /** This map without the keys that pass the test. */
  public Dictionary without(Predicate<String> unwanted) {
    List<Entry> kept = new ArrayList<>(entries);
    kept.removeIf(entry -> unwanted.test(entry.key()));
    return new Dictionary(position(), kept);
  }

  @Override
  public Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    for (Entry entry : entries) {
      plain.put(entry.key(), entry.value().plain());
    }
    return Collections.unmodifiableMap(plain);
  }

  @Override
  public String describe() {
    return "a map";
  }

  private static List<Node> values(List<Entry> entries) {
    List<Node> values = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      values.add(entry.value());
    }
    return values;
  }
}
