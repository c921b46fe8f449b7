package org.contend.hardware.machine.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.contend.core.part.Limits;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.clock.TimeHeap;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Streams;
import org.contend.hardware.random.TimeTable;

/**
 * Powers on the copies of an engine, each in its own way.
 *
 * <p>A processor that thinks for a constant time and is not stalled after the start-up <em>keeps
 * time</em>. Its place among others of its kind is then part of the system and not of its start, so
 * no start changes it.
 */
public final class Starter {
  /** For copies that start empty, or a system in which no processor keeps time. */
  public static final Starter PLAIN = new Starter(new double[0]);

  /** A scattered copy starts as if up to so many rounds had passed. */
  private static final double FAR = 1L << 32;

  private static final int START_UP_ROUNDS = 64;

  /** By processor: the time from one issue to the next if it keeps time, and otherwise 0. */
  private final double[] periods;

  private final double horizon;

  private Starter(double[] periods) {
    this.periods = periods;
    horizon = Math.min(Limits.CYCLES, FAR * Arrays.stream(periods).max().orElse(0));
  }

  /** Watches so many requests from power-on, to see which processors keep time. */
  public static Starter watching(Blueprint blueprint, Streams streams, long requests) {
    Floorplan plan = blueprint.plan();
    double tick = plan.system().isClocked() ? 1 : 0;
    double[] periods = new double[plan.processors()];
    BitSet steady = new BitSet();
    BitSet keepTime = new BitSet();
    for (int processor = 0; processor < periods.length; processor++) {
      int group = plan.groupOfProcessor(processor);
      ProcessorGroup description = plan.system().processorGroups().get(group);
      TimeTable think = blueprint.think().at(group, 0);
      periods[processor] = think.mean() + tick;
      steady.set(processor, think.isConstant() && description.think().size() == 1);
    }
    if (steady.isEmpty() || requests < (long) START_UP_ROUNDS * plan.requests()) {
      return PLAIN;
    }
    try (Engine engine = blueprint.start(1, streams)) {
      double[] lastIssue = engine.machine().history().lastIssue;
      engine.observe(
          new EngineObserver() {
            @Override
            public void resumed(double now, Batch free) {
              for (int i = 0; i < free.size; i++) {
                if (now > lastIssue[free.items[i]] + tick) {
                  keepTime.clear(free.items[i]);
                }
              }
            }
          });
      // Stalls of the start-up do not count. Most systems go on to stall all their processors.
      long seen = (long) START_UP_ROUNDS * plan.requests();
      engine.runUntil(Limits.CYCLES, seen);
      do {
        seen *= 2;
        keepTime.or(steady);
        engine.runUntil(Limits.CYCLES, seen);
      } while (seen < requests && !keepTime.isEmpty());
      // One that starves is never seen to resume.
      Arrays.setAll(
          periods,
          i -> keepTime.get(i) && lastIssue[i] + periods[i] >= engine.time() ? periods[i] : 0);
    }
    return new Starter(periods);
  }

  /**
   * Powers on the first copies of an engine, and runs it up to {@code end}.
   *
   * @param starts how each copy starts
   * @param times when each does; none after the end
   */
  public void powerOn(
      Engine engine, List<Start> starts, double[] times, double end, Generator random) {
    CopyLayout layout = engine.machine().layout();
    // Holds single processors, and the complements of whole copies.
    TimeHeap due = new TimeHeap();
    for (int copy = 0; copy < starts.size(); copy++) {
      if (starts.get(copy) == Start.SCATTERED) {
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
      } else if (starts.get(~id) == Start.FULL) {
        engine.powerOnFull(layout.processorsOf(~id), processor -> depthOf(layout, processor));
      } else {
        engine.powerOn(layout.processorsOf(~id));
      }
    }
    engine.runUntil(end);
  }

  /** A full window would stall a processor that keeps time, and so move it within its round. */
  private int depthOf(CopyLayout layout, int processor) {
    int group = layout.groupOfRequest(processor);
    int depth = layout.plan().portDepthOf(group);
    boolean hasRounds = !layout.system().think(group, 0).isAlways(0);
    return hasRounds && periodOf(layout.numberOf(processor)) > 0 ? (depth + 1) / 2 : depth;
  }

  /** Those that keep time go to where they would all be at one random time, far ahead. */
  private void scatter(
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
    double far = horizon * random.nextDouble();
    for (int processor : layout.processorsOf(copy)) {
      double period = periodOf(layout.numberOf(processor));
      double skipped = Math.ceil(period > 0 ? far / period : FAR * random.nextDouble());
      double delay =
          period > 0
              ? (period - far % period) % period
              : rounds[layout.groupOfRequest(processor)] * random.nextDouble();
      machine.traffic().skip(processor, (long) skipped);
      due.add(processor, Math.min(end, from + (system.isClocked() ? Math.floor(delay) : delay)));
    }
  }

  private double periodOf(int processor) {
    return processor < periods.length ? periods[processor] : 0;
  }
}
