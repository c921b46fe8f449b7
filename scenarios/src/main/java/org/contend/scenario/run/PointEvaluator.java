package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.analytic.Solutions;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.trace.Workload;

/** Simulates and solves single points of a scenario. What goes wrong becomes the point's error. */
final class PointEvaluator {

  private final Scenario scenario;
  private final Models available = Models.available();

  PointEvaluator(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Throws {@link ScenarioException} for what is wrong with the scenario as a whole. */
  void check() {
    scenario.workloads();
    ModelFit.check(scenario, available, this::modelled);
  }

  /** A text that changes whenever the result may. */
  String key(Point point, RunSettings settings, boolean simulates) {
    return PointKey.of(point, settings, simulates, selected(point))
        + scenario.workloads().fingerprint(point.system());
  }

  /** The point's result, without its variables. */
  PointResult simulateAndSolve(Point point, RunSettings settings, Simulator simulator) {
    PointResult result = PointResult.of(Map.of());
    try {
      result =
          result.withSimulation(
              simulate(point, settings, simulator).withWarnings(workload(point).warnings()));
    } catch (RuntimeException | Error e) {
      result = result.withError("the simulation failed: " + Faults.describe(e));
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

  private Workload workload(Point point) {
    return scenario.workloads().workload(point.system());
  }

  private Models selected(Point point) {
    return point.models().auto() ? available : available.only(point.models().names());
  }

  private PointResult addModels(Point point, PointResult result) {
    try {
      return addSolutions(point, solve(point, selected(point)), result);
    } catch (RuntimeException | Error e) {
      Faults.rethrowIfCancelled(e);
      return addSoundModels(point, result);
    }
  }

  /** Finds out which models fail, so that the others still give their answers. */
  private PointResult addSoundModels(Point point, PointResult result) {
    List<String> errors = new ArrayList<>(result.error().stream().toList());
    List<String> sound = new ArrayList<>();
    for (Model model : selected(point).all()) {
      try {
        solve(point, available.only(List.of(model.label())));
        sound.add(model.label());
      } catch (RuntimeException | Error e) {
        String cause = Faults.describe(e);
        errors.add(cause.startsWith(model.label() + ": ") ? cause : model.label() + ": " + cause);
      }
    }
    PointResult solved = result;
    try {
      solved = addSolutions(point, solve(point, available.only(sound)), result);
    } catch (RuntimeException | Error e) {
      errors.add("the models failed: " + Faults.describe(e));
    }
    return errors.isEmpty() ? solved : solved.withError(String.join("; ", errors));
  }

  private Solutions solve(Point point, Models models) {
    return point.models().auto()
        ? models.solveQuick(modelled(point), point.transientSettings())
        : models.solve(modelled(point), point.transientSettings());
  }

  private PointResult addSolutions(Point point, Solutions solutions, PointResult result) {
    boolean fitted = !modelled(point).equals(point.system());
    ModelErrors errors = new ModelErrors(result.simulation());
    Map<String, ModelResult> models = new LinkedHashMap<>();
    solutions.solved().forEach((name, solution) -> models.put(name, errors.of(solution, fitted)));
    PointResult solved = result.withModels(models, solutions.skipped());
    return solutions.best().map(solved::withBestModel).orElse(solved);
  }
}
