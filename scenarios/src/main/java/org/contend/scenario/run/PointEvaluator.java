package org.contend.scenario.run;

import java.util.Map;
import org.contend.analytic.Models;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.run.trace.AddressWorkload;
import org.contend.scenario.run.trace.AddressWorkloads;

/** Simulates and solves single points of a scenario. What goes wrong becomes the point's error. */
final class PointEvaluator {

  private final Scenario scenario;
  private final Models available = Models.available();

  PointEvaluator(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Throws {@link ScenarioException} for what is wrong with the scenario as a whole. */
  void check() {
    ModelFit.check(scenario, available, this::modelled);
  }

  /** A text that changes whenever the result may. */
  String key(Point point, RunSettings settings, boolean simulates) {
    return PointKey.of(point, settings, simulates, selected(point))
        + AddressWorkloads.fingerprint(point.system());
  }

  /** The point's result, without its variables. */
  PointResult simulateAndSolve(Point point, RunSettings settings, Simulator simulator) {
    PointResult result = PointResult.of(Map.of());
    try {
      result =
          result.withSimulation(
              simulate(point, settings, simulator).withWarnings(workload(point).warnings()));
    } catch (RuntimeException | Error e) {
      result = result.withError("the simulation failed: " + FailureMessages.describe(e));
    }
    return addModels(point, result);
  }

  PointResult solve(Point point) {
    return addModels(point, PointResult.of(Map.of()));
  }

  private static SimulationResult simulate(Point point, RunSettings settings, Simulator simulator) {
    return point
        .transientSettings()
        .map(start -> simulator.runTransient(point.system(), settings, start))
        .orElseGet(() -> simulator.run(point.system(), settings));
  }

  /** The system as the models get it. */
  private Multiprocessor modelled(Point point) {
    return workload(point).fitted().orElse(point.system());
  }

  private AddressWorkload workload(Point point) {
    return scenario.workloads().workload(point.system());
  }

  private Models selected(Point point) {
    return point.models().auto() ? available : available.only(point.models().names());
  }

  private PointResult addModels(Point point, PointResult result) {
    try {
      return new PointSolver(point, selected(point), modelled(point)).addTo(result);
    } catch (RuntimeException | Error e) {
      // No system could be fitted. If the simulation failed too, its error names the cause.
      String cause = FailureMessages.describe(e);
      return result.withError(result.error().orElse("the models failed: " + cause));
    }
  }
}
