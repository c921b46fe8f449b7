package org.contend.scenario.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.contend.analytic.Model;
import org.contend.analytic.Models;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.Point;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.document.Problem;

/** Refuses a scenario that names a model which fits none of the points that name it. */
final class ModelFit {

  private ModelFit() {}

  static void check(Scenario scenario, Models available, Function<Point, Multiprocessor> modelled) {
    Set<String> fitting = new HashSet<>();
    Map<String, Problem> misfits = new LinkedHashMap<>();
    boolean namesVary = String.valueOf(scenario.tree().get("models")).contains("$");
    for (Point point : scenario.points()) {
      List<String> names = point.models().names();
      for (Model model : available.only(names).all()) {
        String name = model.label();
        Optional<String> reason =
            fitting.contains(name) ? Optional.empty() : misfit(model, point, modelled);
        if (reason.isEmpty()) {
          fitting.add(name);
          misfits.remove(name);
        } else if (!misfits.containsKey(name)) {
          misfits.put(
              name,
              scenario.problem(
                  "models." + names.indexOf(name), message(scenario, name, reason.get())));
        }
      }
      if (!namesVary && misfits.isEmpty()) {
        return;
      }
    }
    if (!misfits.isEmpty()) {
      throw new ScenarioException(List.copyOf(misfits.values()));
    }
  }

  /** A model that throws counts as fitting: the run then reports its fault point by point. */
  private static Optional<String> misfit(
      Model model, Point point, Function<Point, Multiprocessor> modelled) {
    try {
      return Models.misfit(model, modelled.apply(point), point.transientSettings());
    } catch (RuntimeException e) {
      FailureMessages.rethrowIfCancelled(e);
      return Optional.empty();
    }
  }

  private static String message(Scenario scenario, String model, String reason) {
    String scope =
        scenario.points().size() == 1
            ? "does not fit this system: it "
            : "fits no point of the sweep: at the first it ";
    return "\"" + model + "\" " + scope + reason;
  }
}
