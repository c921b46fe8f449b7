package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.analytic.Solutions;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.Point;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;

/** Solves the models of one point. A model that fails leaves an error, and the others answer. */
final class PointSolver {
  private final Point point;
  private final Models selected;
  private final Multiprocessor modelled;

  /** Takes the system as the models get it, which for traces and strides is a fitted one. */
  PointSolver(Point point, Models selected, Multiprocessor modelled) {
    this.point = point;
    this.selected = selected;
    this.modelled = modelled;
  }

  /** The result with the models' answers, each set against its simulation if it has one. */
  PointResult addTo(PointResult result) {
    try {
      return add(solve(selected), result);
    } catch (RuntimeException | Error e) {
      FailureMessages.rethrowIfCancelled(e);
      return addSoundModels(result);
    }
  }

  /** Finds out which models fail, by solving each alone. */
  private PointResult addSoundModels(PointResult result) {
    List<String> errors = new ArrayList<>(result.error().stream().toList());
    List<String> sound = new ArrayList<>();
    for (Model model : selected.all()) {
      try {
        solve(selected.only(List.of(model.label())));
        sound.add(model.label());
      } catch (RuntimeException | Error e) {
        String cause = FailureMessages.describe(e);
        errors.add(cause.startsWith(model.label() + ": ") ? cause : model.label() + ": " + cause);
      }
    }
    PointResult solved = result;
    try {
      solved = add(solve(selected.only(sound)), result);
    } catch (RuntimeException | Error e) {
      errors.add("the models failed: " + FailureMessages.describe(e));
    }
    return errors.isEmpty() ? solved : solved.withError(String.join("; ", errors));
  }

  private Solutions solve(Models models) {
    return point.models().auto()
        ? models.solveQuick(modelled, point.transientSettings())
        : models.solve(modelled, point.transientSettings());
  }

  private PointResult add(Solutions solutions, PointResult result) {
    boolean fitted = !modelled.equals(point.system());
    ModelErrors errors = new ModelErrors(result.simulation());
    Map<String, ModelResult> models = new LinkedHashMap<>();
    solutions.solved().forEach((name, solution) -> models.put(name, errors.of(solution, fitted)));
    PointResult solved = result.withModels(models, solutions.skipped());
    // No model can tell how far real addresses are from the random requests that it was given.
    return solutions.best().filter(best -> !fitted).map(solved::withBestModel).orElse(solved);
  }
}
