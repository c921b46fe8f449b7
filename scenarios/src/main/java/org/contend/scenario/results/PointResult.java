package org.contend.scenario.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.part.Internal;
import org.contend.core.run.SimulationResult;

/**
 * What one point of a sweep gave. Build one from {@link #of}: later versions may add components.
 *
 * @param variables the point's place in the sweep
 * @param simulation absent where only the models were asked, or the simulation failed
 * @param models each model's answer, by name
 * @param skipped why each other model gave no answer
 * @param bestModel the name of the estimate to trust most
 * @param difference the paired difference from the baseline, in a scenario that compares
 * @param candidate what sizing made of the point
 * @param error why the point, or a part of it, failed
 */
public record PointResult(
    Map<String, Object> variables,
    Optional<SimulationResult> simulation,
    Map<String, ModelResult> models,
    Map<String, String> skipped,
    Optional<String> bestModel,
    Optional<Difference> difference,
    Optional<Candidate> candidate,
    Optional<String> error) {

  public PointResult {
    variables = Trees.normalized(variables);
    models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
    skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
  }

  /** A point with nothing computed yet. */
  @Internal
  public static PointResult of(Map<String, Object> variables) {
    return new PointResult(
        variables,
        Optional.empty(),
        Map.of(),
        Map.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  @Internal
  public PointResult withVariables(Map<String, Object> variables) {
    return new PointResult(
        variables, simulation, models, skipped, bestModel, difference, candidate, error);
  }

  @Internal
  public PointResult withSimulation(SimulationResult result) {
    return new PointResult(
        variables, Optional.of(result), models, skipped, bestModel, difference, candidate, error);
  }

  @Internal
  public PointResult withModels(Map<String, ModelResult> models, Map<String, String> skipped) {
    return new PointResult(
        variables, simulation, models, skipped, bestModel, difference, candidate, error);
  }

  @Internal
  public PointResult withBestModel(String name) {
    return new PointResult(
        variables, simulation, models, skipped, Optional.of(name), difference, candidate, error);
  }

  @Internal
  public PointResult withDifference(Difference paired) {
    return new PointResult(
        variables, simulation, models, skipped, bestModel, Optional.of(paired), candidate, error);
  }

  @Internal
  public PointResult withCandidate(Candidate judged) {
    return new PointResult(
        variables, simulation, models, skipped, bestModel, difference, Optional.of(judged), error);
  }

  @Internal
  public PointResult withError(String cause) {
    return new PointResult(
        variables,
        simulation,
        models,
        skipped,
        bestModel,
        difference,
        candidate,
        Optional.of(cause));
  }

  /** The simulated figure of the whole system, if there is one. */
  public Optional<Estimate> simulated(Metric metric) {
    return simulation.map(result -> result.figures().metrics().get(metric));
  }

  /** The answer of the model to trust most, if any model answered. */
  public Optional<ModelResult> best() {
    return bestModel.map(models::get);
  }
}
