package org.contend.scenario.ask.published;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.contend.core.metric.Estimate;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.verdict.Verdict;

/**
 * What a run gave for one quantity at one point, or in one cycle of it.
 *
 * @param variables the place
 * @param simulated the simulation's figure
 * @param degreesOfFreedom those of its interval
 * @param standardError its half-width without the factor for the confidence
 * @param models every model's figure
 * @param doubt why the simulated figure can confirm nothing, if so
 * @param attempt why a figure may be missing
 */
record Observation(
    Map<String, Object> variables,
    Optional<Estimate> simulated,
    int degreesOfFreedom,
    double standardError,
    Map<String, Double> models,
    Optional<String> doubt,
    Attempt attempt) {

  /** What was tried at the point, which tells a missing figure from one that nobody asked for. */
  record Attempt(
      boolean simulated,
      Set<String> solved,
      Map<String, String> skipped,
      Optional<String> best,
      Optional<String> error) {

    static Attempt of(PointResult point) {
      return new Attempt(
          point.simulation().isPresent(),
          Set.copyOf(point.models().keySet()),
          point.skipped(),
          point.bestModel(),
          point.error());
    }
  }

  /** Why a comparison cannot be made. It differs if the run tried for the figure and has none. */
  record Lack(Verdict verdict, String reason) {}

  Optional<Lack> lackOfSimulation() {
    if (simulated.isPresent()) {
      return simulated.get().hasInterval()
          ? Optional.empty()
          : lack(Verdict.UNCHECKED, "the simulated figure has no interval");
    }
    if (attempt.simulated() || attempt.error().isPresent()) {
      return lack(Verdict.DIFFERS, attempt.error().orElse("the simulation gave no such figure"));
    }
    return lack(Verdict.UNCHECKED, "not simulated");
  }

  Optional<Lack> lackOf(String model) {
    if (models.containsKey(model)) {
      return Optional.empty();
    }
    if (attempt.solved().contains(model)) {
      return lack(Verdict.DIFFERS, model + " gives no such figure");
    }
    String refusal = attempt.skipped().get(model);
    if (refusal != null) {
      return lack(Verdict.DIFFERS, model + " was skipped: " + refusal);
    }
    return attempt.error().isPresent()
        ? lack(Verdict.DIFFERS, attempt.error().get())
        : lack(Verdict.UNCHECKED, model + " is not among the scenario's models");
  }

  double mean() {
    return simulated.orElseThrow().mean();
  }

  double model(String name) {
    return Objects.requireNonNull(models.get(name));
  }

  private static Optional<Lack> lack(Verdict verdict, String reason) {
    return Optional.of(new Lack(verdict, reason));
  }
}
