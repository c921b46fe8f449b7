package org.contend.cli.view;

import java.util.List;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/**
 * What went wrong in a run, for standard error.
 *
 * @param warnings what the user should know before trusting the figures
 * @param errors why points failed
 */
public record Troubles(List<String> warnings, List<String> errors) {
  public static Troubles of(Results results) {
    Tally warnings = new Tally();
    Tally errors = new Tally();
    for (PointResult point : results.points()) {
      point.simulation().stream()
          .flatMap(simulation -> simulation.warnings().stream())
          .forEach(warning -> warnings.add(warning, point));
      point.error().ifPresent(error -> errors.add(error, point));
    }
    int points = results.points().size();
    return new Troubles(warnings.lines(points), errors.lines(points));
  }
}
