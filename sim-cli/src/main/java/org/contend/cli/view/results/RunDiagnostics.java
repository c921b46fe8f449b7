package org.contend.cli.view.results;

import java.util.List;
import org.contend.core.part.LazyList;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;

/**
 * What went wrong in a run, for standard error. A large sweep's points are decoded from disk each
 * time that they are read, so their warnings and errors are noted while someone else reads them.
 */
public final class RunDiagnostics {
  private final Results results;
  private final RemarkCounts warnings = new RemarkCounts();
  private final RemarkCounts errors = new RemarkCounts();
  private int noted;

  public RunDiagnostics(Results results) {
    this.results = results;
  }

  /** The results, to be printed before their warnings and errors are asked for. */
  public Results results() {
    return results.withPoints(LazyList.of(results.points().size(), this::read));
  }

  /** What the user should know before trusting the figures. */
  public List<String> warnings() {
    return lines(warnings);
  }

  /** Why points failed. */
  public List<String> errors() {
    return lines(errors);
  }

  private List<String> lines(RemarkCounts remarks) {
    while (noted < results.points().size()) {
      read(noted);
    }
    return remarks.lines(subject -> true);
  }

  private PointResult read(int index) {
    PointResult point = results.points().get(index);
    if (index == noted) {
      noted++;
      warnings.next(point);
      errors.next(point);
      point.simulation().ifPresent(simulation -> simulation.warnings().forEach(warnings::add));
      point.error().ifPresent(errors::add);
    }
    return point;
  }
}
