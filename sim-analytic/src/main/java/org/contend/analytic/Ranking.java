package org.contend.analytic;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** Picks the solution to trust most. */
final class Ranking {
  private Ranking() {}

  static Optional<String> best(Map<String, Solution> solved) {
    return solved.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(Bounds.LABEL))
        .min(Comparator.comparing(entry -> !entry.getValue().exact()))
        .map(Map.Entry::getKey);
  }
}
