package org.contend.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers things in the order in which they first come, so that the page stores each once. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  int numberOf(T thing) {
    return numbers.computeIfAbsent(thing, unused -> numbers.size());
  }

  List<T> things() {
    return List.copyOf(numbers.keySet());
  }
}
