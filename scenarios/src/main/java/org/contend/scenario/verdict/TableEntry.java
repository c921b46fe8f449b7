package org.contend.scenario.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.core.metric.Estimate;

/**
 * One cell of a published table.
 *
 * @param variables its place: the point's variables and, in a transient, {@code cycle}
 * @param simulated our simulation's figure
 * @param models the values of the source's models, and of the model to trust most
 * @param bestModel the name of the model to trust most
 * @param checks each printed number against ours
 * @param extras printed columns that are only shown
 */
public record TableEntry(
    Map<String, Object> variables,
    Optional<Estimate> simulated,
    Map<String, Double> models,
    Optional<String> bestModel,
    List<NumberCheck> checks,
    Map<String, String> extras) {

  public TableEntry {
    variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
    checks = List.copyOf(checks);
    extras = Collections.unmodifiableMap(new LinkedHashMap<>(extras));
  }

  /** The check of this kind; give no model's name for a measured value. */
  public Optional<NumberCheck> check(NumberCheck.Kind kind, String model) {
    return checks.stream()
        .filter(check -> check.kind() == kind && check.model().equals(model))
        .findFirst();
  }

  /** The simulated or measured value that the source gives here. */
  public OptionalDouble printedValue() {
    return check(NumberCheck.Kind.VALUE, "").stream()
        .mapToDouble(check -> Double.parseDouble(check.printed()))
        .findFirst();
  }

  /** A model's error against our simulation, in percent. */
  public OptionalDouble errorPercent(String model) {
    Double value = models.get(model);
    double mean = simulated.map(Estimate::mean).orElse(0.0);
    return value == null || mean == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(100 * (value - mean) / mean);
  }

  /** The worst verdict of the checks; absent where nothing is printed. */
  public Optional<Verdict> verdict() {
    return checks.stream().map(NumberCheck::verdict).max(Comparator.naturalOrder());
  }
}
