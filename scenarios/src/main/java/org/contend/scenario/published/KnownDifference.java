package org.contend.scenario.published;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A reason why printed numbers differ from ours. It holds only where its evidence does, so that it
 * excuses neither a slip in the scenario nor a fault in the simulator.
 *
 * @param where the places that it covers
 * @param column the column that it covers
 * @param reason the explanation
 * @param evidence what must be so, all of it
 */
record KnownDifference(
    Predicate<Map<String, Object>> where, Column column, String reason, List<Evidence> evidence) {

  /** Something about a comparison that can be tested. */
  interface Evidence {
    /** What speaks against it, if anything. */
    Optional<String> objection(Comparison comparison);
  }

  /** The source prints exactly this, where {@code expected} belongs. */
  static Evidence misprint(Printed printed, Printed expected) {
    return comparison -> {
      if (comparison.printed().value() != printed.value()) {
        return Optional.of("it is about the figure " + printed.text());
      }
      return unless(comparison.withPrinted(expected).agrees(), "it expects " + expected.text());
    };
  }

  /** The printed number is no further than this from ours. */
  static Evidence upTo(Margin most) {
    return comparison ->
        unless(
            comparison.gap() <= most.around(comparison.ours()) + comparison.tolerance(),
            "the gap is larger than it allows");
  }

  /** Our simulation agrees with a model that is exact here. */
  static Evidence confirmedBy(String model) {
    return comparison -> {
      Observation seen = comparison.observation();
      return unless(
          seen.lackOf(model).isEmpty() && comparison.isOurs(seen.model(model)),
          model + " does not confirm our figure");
    };
  }

  /** The printed number is another model's than the source says. */
  static Evidence explainedBy(String model) {
    return comparison -> {
      Comparison other = comparison.withModel(model);
      return unless(other.lack().isEmpty() && other.agrees(), model + " does not give it either");
    };
  }

  boolean covers(Comparison comparison) {
    return column.equals(comparison.column()) && where.test(comparison.observation().variables());
  }

  Optional<String> objection(Comparison comparison) {
    return evidence.stream().flatMap(part -> part.objection(comparison).stream()).findFirst();
  }

  private static Optional<String> unless(boolean holds, String objection) {
    return holds ? Optional.empty() : Optional.of(objection);
  }
}
