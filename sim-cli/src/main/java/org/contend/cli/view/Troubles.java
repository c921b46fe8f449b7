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
      warnings.next(point);
      errors.next(point);
      point.simulation().ifPresent(simulation -> simulation.warnings().forEach(warnings::add));
      point.error().ifPresent(errors::add);
    }
    return new Troubles(warnings.lines(subject -> true), errors.lines(subject -> true));
  }
}
