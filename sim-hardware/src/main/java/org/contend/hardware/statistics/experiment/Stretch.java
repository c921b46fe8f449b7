package org.contend.hardware.statistics.experiment;

import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.measure.QueueSampler;
import org.contend.hardware.statistics.measure.Tally;
import org.contend.hardware.statistics.measure.WindowRecorder;

/**
 * One engine's share of a replication.
 *
 * @param copies how many copies of the system it runs side by side
 * @param warmup what each copy leaves out at least
 * @param randomWarmup how much more it leaves out on average, so that no window keeps step with a
 *     periodic system
 * @param cycles how long each copy is measured
 */
record Stretch(int copies, double warmup, double randomWarmup, double cycles) {
  /** Runs the stretch of a system that makes about {@code rate} requests per cycle. */
  void measure(Blueprint blueprint, double rate, Streams streams, Tally tally) {
    Generator random = streams.of(Purpose.OBSERVATION);
    // The sum of two draws spreads over a period of any length far more evenly than one does.
    double start = warmup + randomWarmup * (random.nextDouble() + random.nextDouble());
    try (Engine engine = blueprint.start(copies, streams)) {
      engine.runUntil(blueprint.system().isClocked() ? Math.floor(start) : start);
      WindowRecorder recorder = new WindowRecorder(engine, blueprint.service().constant(), tally);
      new QueueSampler(engine, tally, random).runFor(cycles, cycles * copies * rate);
      recorder.close();
    }
  }
}
