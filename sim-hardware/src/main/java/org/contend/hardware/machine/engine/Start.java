package org.contend.hardware.machine.engine;

import java.util.Arrays;
import java.util.List;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.clock.TimeHeap;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.Generator;

/** How a copy of the system is powered on. */
public enum Start {
  /** As the description has it: every processor begins to think, at its first address. */
  EMPTY,

  /** Every processor issues at once, as many requests as it can have waiting. */
  FULL,

  /** Every processor begins at a random moment of a round, and at a random address of its own. */
  SCATTERED;

  /**
   * Powers on the first copies of an engine, and runs it up to {@code end}.
   *
   * @param starts how each copy starts
   * @param times when each does; none after the end
   */
  public static void powerOn(
      Engine engine, List<Start> starts, double[] times, double end, Generator random) {
    CopyLayout layout = engine.machine().layout();
    // Holds single processors, and the complements of whole copies.
    TimeHeap due = new TimeHeap();
    for (int copy = 0; copy < starts.size(); copy++) {
      if (starts.get(copy) == SCATTERED) {
        scatter(engine.machine(), copy, times[copy], end, random, due);
      } else {
        due.add(~copy, times[copy]);
      }
    }
    while (due.size() > 0) {
      engine.runUntil(due.nextDue());
      int id = due.removeFirst();
      if (id >= 0) {
        engine.powerOn(new int[] {id});
      } else if (starts.get(~id) == FULL) {
        engine.powerOnFull(layout.processorsOf(~id));
      } else {
        engine.powerOn(layout.processorsOf(~id));
      }
    }
    engine.runUntil(end);
  }

  private static void scatter(
      Machine machine, int copy, double from, double end, Generator random, TimeHeap due) {
    CopyLayout layout = machine.layout();
    Multiprocessor system = layout.system();
    double[] rounds = new double[layout.plan().processorGroups()];
    Arrays.setAll(
        rounds,
        group ->
            system.think(group, 0).mean()
                + layout.plan().transit()
                + system.service(group, 0).mean()
                + system.latency(group, 0).mean());
    for (int processor : layout.processorsOf(copy)) {
      machine.traffic().scatter(processor, random);
      double round = Math.min(rounds[layout.groupOfRequest(processor)], end - from);
      double delay = round * random.nextDouble();
      due.add(processor, from + (system.isClocked() ? Math.floor(delay) : delay));
    }
  }
}
