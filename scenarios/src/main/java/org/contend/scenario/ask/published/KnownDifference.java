package org.contend.scenario.ask.published;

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
    Predicate<Map<String, Object>> where,
    PrintedColumn column,
    String reason,
    List<Evidence> evidence) {

  /** Something about a comparison that can be tested. */
  interface Evidence {
    /** What speaks against it, if anything. */
    Optional<String> objection(PrintedCell cell);
  }

  /** The source prints exactly this, where {@code expected} belongs. */
  static Evidence misprint(PrintedNumber printed, PrintedNumber expected) {
    return cell -> {
      if (cell.printed().value() != printed.value()) {
        return Optional.of("it is about the figure " + printed.text());
      }
      return unless(cell.withPrinted(expected).agrees(), "it expects " + expected.text());
    };
  }

  /** The printed number is no further than this from ours. */
  static Evidence upTo(Margin most) {
    return cell ->
        unless(
            cell.gap() <= most.around(cell.ours()) + cell.tolerance(),
            "the gap is larger than it allows");
  }

  /** Our simulation agrees with a model that is exact here. */
  static Evidence confirmedBy(String model) {
    return cell -> {
      Observation seen = cell.observation();
      return unless(
          seen.lackOf(model).isEmpty() && cell.isOurs(seen.model(model)),
          model + " does not confirm our figure");
    };
  }

  /** The printed number is another model's than the source says. */
  static Evidence explainedBy(String model) {
    return cell -> {
      PrintedCell other = cell.withModel(model);
      return unless(other.lack().isEmpty() && other.agrees(), model + " does not give it either");
    };
  }

  boolean covers(PrintedCell cell) {
    return column.equals(cell.column()) && where.test(cell.observation().variables());
  }

  Optional<String> objection(PrintedCell cell) {
    return evidence.stream().flatMap(part -> part.objection(cell).stream()).findFirst();
  }

  private static Optional<String> unless(boolean holds, String objection) {
    return holds ? Optional.empty() : Optional.of(objection);
  }
}
