package org.contend.scenario.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Where the JSON of a record departs from its components. Methods take the components' names. */
final class RecordLayout {
  final List<String> firstKeys = new ArrayList<>();
  final Map<String, String> keys = new HashMap<>();
  final Set<String> inlined = new HashSet<>();
  final Set<String> keptEmpty = new HashSet<>();
  final Set<String> required = new HashSet<>();
  final Map<String, Object> omitted = new HashMap<>();
  final Map<String, Function<Object, Object>> derived = new HashMap<>();
  final Map<String, UnaryOperator<Binding>> adapters = new HashMap<>();

  /** These come first, in this order. */
  RecordLayout first(String... names) {
    firstKeys.addAll(List.of(names));
    return this;
  }

  RecordLayout key(String name, String key) {
    keys.put(name, key);
    return this;
  }

  /** The keys of this inner record stand among the outer one's. */
  RecordLayout inline(String name) {
    inlined.add(name);
    return this;
  }

  /** These lists or maps are written even when they are empty. */
  RecordLayout keepEmpty(String... names) {
    keptEmpty.addAll(List.of(names));
    return this;
  }

  /** As {@link #keepEmpty}, and a file without it is damaged. */
  RecordLayout require(String name) {
    required.add(name);
    return keepEmpty(name);
  }

  /** These have no key while they have this value. */
  RecordLayout omit(Object value, String... names) {
    for (String name : names) {
      omitted.put(name, value);
    }
    return this;
  }

  /**
   * A key that is worked out from the record, and ignored on reading. List it in {@link #first}.
   */
  RecordLayout derive(String key, Function<Object, Object> tree) {
    derived.put(key, tree);
    return this;
  }

  /** Replaces the binding that follows from the type. */
  RecordLayout adapt(String name, UnaryOperator<Binding> adapter) {
    adapters.put(name, adapter);
    return this;
  }
}
