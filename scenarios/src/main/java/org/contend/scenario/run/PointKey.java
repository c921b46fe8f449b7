package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.contend.analytic.Models;
import org.contend.core.run.RunSettings;
import org.contend.scenario.Point;
import org.contend.scenario.store.Build;

/** The key of a stored point: all that decides its result, but for Contend's own build. */
final class PointKey {

  private PointKey() {}

  static String of(Point point, RunSettings settings, boolean simulates, Models models) {
    List<String> lines = new ArrayList<>(List.of(point.canonicalText()));
    lines.add(simulates ? "simulated" : "solved");
    if (!settings.equals(point.run())) {
      lines.add(settings.toString());
    }
    Stream.concat(point.plugIns().stream(), plugIns(models))
        .forEach(plugIn -> lines.add(plugIn.getName() + " " + Build.ofPlugIn(plugIn)));
    return String.join("\n", lines);
  }

  private static Stream<Class<?>> plugIns(Models models) {
    return models.all().stream()
        .filter(model -> !Models.builtIn().all().contains(model))
        .map(Object::getClass);
  }
}
