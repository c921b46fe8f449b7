package org.contend.cli.command;

import org.contend.cli.console.Console;
import org.contend.scenario.Scenario;

/** The warnings about traces and strides, for the commands that run no simulation to give them. */
final class AddressWarnings {
  private static final int MOST_SHOWN = 5;

  private AddressWarnings() {}

  static void show(Scenario scenario, Console console) {
    scenario.points().parallelStream()
        .flatMap(point -> scenario.workloads().workload(point.system()).warnings().stream())
        .distinct()
        .limit(MOST_SHOWN)
        .forEach(warning -> console.warning(scenario.file() + ": " + warning));
  }
}
