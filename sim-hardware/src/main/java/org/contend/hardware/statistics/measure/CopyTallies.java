package org.contend.hardware.statistics.measure;

import java.util.Collections;
import java.util.List;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.CopySums;

/**
 * Where the measurements of an engine's copies go. The copies take turns at some tallies, so that
 * whole replications run side by side.
 *
 * @param byCopy a tally for each copy that is powered on
 * @param lanes a power of two; copies whose numbers are equal modulo it have the same tally
 */
public record CopyTallies(CopyLayout layout, List<Tally> byCopy, int lanes) {
  /** All of the engine's copies into one tally. */
  public static CopyTallies pooled(Engine engine, Tally tally) {
    return inTurn(engine, List.of(tally), engine.machine().layout().copies());
  }

  /** The engine's first copies, so many into each tally. */
  public static CopyTallies inTurn(Engine engine, List<Tally> tallies, int copiesEach) {
    CopyLayout layout = engine.machine().layout();
    return new CopyTallies(
        layout,
        Collections.nCopies(copiesEach, tallies).stream().flatMap(List::stream).toList(),
        Integer.bitCount(tallies.size()) == 1 ? tallies.size() : layout.copies());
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
