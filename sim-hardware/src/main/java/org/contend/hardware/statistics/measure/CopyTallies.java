package org.contend.hardware.statistics.measure;

import java.util.Collections;
import java.util.List;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.CopySums;

/**
 * Where the measurements of an engine's copies go: all into one tally, or each into its own, so
 * that whole replications run side by side.
 *
 * @param byCopy a tally for each copy that is powered on
 * @param pooled whether they are all the same one
 */
public record CopyTallies(CopyLayout layout, List<Tally> byCopy, boolean pooled) {
  /** All of the engine's copies into one tally. */
  public static CopyTallies pooled(Engine engine, Tally tally) {
    CopyLayout layout = engine.machine().layout();
    return new CopyTallies(layout, Collections.nCopies(layout.copies(), tally), true);
  }

  /** The engine's first copies, each into its own tally. */
  public static CopyTallies separate(Engine engine, List<Tally> tallies) {
    return new CopyTallies(engine.machine().layout(), tallies, false);
  }

  /** The tally of the processor, request or module with this id. */
  Tally of(int id) {
    return byCopy.get(layout.copyOf(id));
  }

  /** Books each copy's sum of a control, times a factor. */
  void add(Control control, double factor, CopySums sums) {
    for (int copy = 0; copy < byCopy.size(); copy++) {
      byCopy.get(copy).add(control, factor * sums.of(copy));
    }
  }
}
