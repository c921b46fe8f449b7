package org.contend.cli.view.scenario;

import java.util.ArrayList;
import java.util.List;
import org.contend.cli.format.Page;
import org.contend.scenario.read.grammar.SystemOutline;

/** Describes a system: in a line or, with several groups, in a line for each. */
public final class SystemSummary {
  private SystemSummary() {}

  public static void write(StoredScenario scenario, Page page) {
    SystemOutline system = scenario.system();
    List<String> parts = new ArrayList<>();
    for (List<SystemOutline.Part> side : List.of(system.processors(), system.modules())) {
      for (SystemOutline.Part group : side) {
        boolean named = side.size() > 1 && !group.name().isEmpty();
        parts.add((named ? group.name() + ": " : "") + group.phrase());
      }
    }
    boolean grouped = parts.size() > 2;
    parts.add(SystemOutline.phrases(system.rules()));
    if (grouped) {
      page.items(parts);
    } else {
      page.paragraph(String.join(", ", parts));
    }
  }
}
