package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.measure.CopyTallies;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.SumTable;
import org.contend.hardware.statistics.measure.Tally;

/**
 * The machine of the first replication, going on and on, and measured a stretch at a time in
 * consecutive batches.
 */
final class LongRun implements AutoCloseable {
  private final RunContext context;
  private final Streams streams;
  private final Engine engine;

  /**
   * One measured stretch.
   *
   * @param slice the mean length of a slice
   * @param series the watched sums, slice by slice
   */
  record Stretch(double start, double slice, List<Tally> batches, List<BatchSeries> series) {
    boolean drifts() {
      return series.stream().anyMatch(BatchSeries::drifts);
    }
  }

  /**
   * The sums whose course is watched. A processor and a module stand for the shares, which can
   * drift under a steady total.
   */
  static final List<ToDoubleFunction<Tally>> WATCHED =
      List.of(
          tally -> tally.total(RawSum.COMPLETIONS),
          tally -> tally.total(RawSum.WAITING_TIME),
          tally -> first(tally.processors, RawSum.COMPLETIONS),
          tally -> first(tally.modules, RawSum.WAITING_TIME));

  LongRun(RunContext context) {
    this.context = context;
    streams = RunStage.MEASUREMENT.streams(context.settings().seed(), 0);
    engine = context.blueprint().start(1, streams);
  }

  /** Goes on unmeasured up to this time or so many requests from the start, whichever is first. */
  void skipTo(double time, double requests) {
    // Stopped by the requests, it has taken the step at its time, and a window cannot open there.
    if (!engine.runUntil(context.onTheClock(time), (long) requests)) {
      engine.runUntil(engine.nextStep());
    }
  }

  /**
   * Goes on until each looping trace has been played through; false if the requests run out first.
   */
  boolean playTracesOnce(double latest, double requests) {
    while (!hasPlayedTraces()) {
      if (time() >= latest || requests() >= requests) {
        return false;
      }
      skipTo(latest, Math.min(requests, 1.125 * requests() + 1));
    }
    return true;
  }

  /** Measures about the next {@code wanted} cycles. */
  Stretch measure(double wanted, int batches, int slicesABatch, DoubleConsumer progress) {
    double start = time();
    double rate = rate();
    int slices = batches * slicesABatch;
    double length = Math.max(wanted, context.system().isClocked() ? 2 * slices : 0);
    List<Tally> tallies = Stream.generate(context::newTally).limit(batches).toList();
    List<BatchSeries> series = WATCHED.stream().map(sum -> new BatchSeries(slices)).toList();
    tallies.get(0).replications = 1;
    for (int slice = 0; slice < slices; slice++) {
      // Edges at random, or the slices could keep step with a periodic system.
      double edge =
          slice
              + 1
              + (slice + 1 < slices ? streams.of(Purpose.OBSERVATION).nextDouble() / 2 - 0.25 : 0);
      double span = context.onTheClock(start + edge * length / slices) - time();
      Tally tally = tallies.get(slice / slicesABatch);
      double[] before = WATCHED.stream().mapToDouble(sum -> sum.applyAsDouble(tally)).toArray();
      context.measure(engine, span, rate, streams, CopyTallies.pooled(engine, tally));
      for (int i = 0; i < before.length; i++) {
        series.get(i).add(WATCHED.get(i).applyAsDouble(tally) - before[i], span);
      }
      progress.accept((slice + 1.0) / slices);
    }
    return new Stretch(start, length / slices, tallies, series);
  }

  private static double first(SumTable units, RawSum sum) {
    return units.rows() > 0 ? units.get(0, sum) : 0;
  }

  boolean hasPlayedTraces() {
    return engine.machine().hasPlayedTraces(true);
  }

  double time() {
    return engine.time();
  }

  double requests() {
    return (double) engine.grants();
  }

  /** The requests a cycle so far. */
  double rate() {
    return WarmUp.rateOf(engine, 1);
  }

  @Override
  public void close() {
    engine.close();
  }
}
