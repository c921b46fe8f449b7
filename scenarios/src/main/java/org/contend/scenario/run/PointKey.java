package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.contend.analytic.Models;
import org.contend.core.part.Named;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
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
    Stream.concat(plugIns(point.system()), plugIns(models))
        .forEach(
            plugIn ->
                lines.add(
                    plugIn.getClass().getName() + " " + Build.fingerprint(plugIn.getClass())));
    return String.join("\n", lines);
  }

  private static Stream<Named> plugIns(Models models) {
    return models.all().stream()
        .filter(model -> !Models.builtIn().all().contains(model))
        .map(Named.class::cast);
  }

  /** The system's parts whose code is not Contend's. */
  private static Stream<Named> plugIns(Multiprocessor system) {
    List<Named> parts = new ArrayList<>(List.of(system.resubmission()));
    for (ProcessorGroup group : system.processorGroups()) {
      parts.add(group.access());
      parts.addAll(group.think());
      parts.addAll(group.service());
    }
    for (MemoryGroup group : system.memoryGroups()) {
      parts.add(group.arbiter());
      parts.add(group.service());
    }
    if (system.interconnect() instanceof Interconnect.Buses buses) {
      parts.add(buses.arbiter());
    }
    return parts.stream()
        .filter(part -> !part.getClass().getPackageName().startsWith("org.contend.core."));
  }
}
