package org.contend.hardware.statistics.measure;

import java.util.stream.DoubleStream;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.QueueLengths;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.CopySums;
import org.contend.hardware.random.TimeMatrix;

/**
 * The controls of a crossbar with uniform access and one-cycle service, from a few counts a cycle
 * and with no look at any queue.
 *
 * <p>Each module with a request grants one in every cycle. So the A new requests of a cycle leave Z
 * of the E empty modules idle, with E[Z] = E(1 − 1/M)^A and E[Z(Z − 1)] = E(E − 1)(1 − 2/M)^A. And
 * the number of pairs of requests at the same module rises by what each new request finds, and
 * falls by all that are left waiting, which gives the sum of the first from that of the second.
 */
final class CycleControls implements WindowControls {
  /**
   * With copies, each step takes a pass over them, which is repaid only where they issue this
   * often.
   */
  private static final double LEAST_ISSUES_A_CYCLE = 1;

  /** Powers are tabulated for so many requests a cycle. */
  private static final int MOST_TABULATED = 1024;

  private final Engine engine;
  private final int modules;
  private final double odds;
  private final double[] missedByAll;
  private final double[] bothMissedByAll;

  /** By copy. */
  final Load[] loads;

  private final double[] idlePairs;

  /** By copy: how many requests are new in this step, ready at their modules, and granted. */
  private final int[] arrived;

  private final int[] ready;
  private final int[] started;

  /** By copy: the pairs of requests that waited at the same module at the start. */
  private final CopySums firstPairs;

  CycleControls(Engine engine) {
    this.engine = engine;
    CopyLayout layout = engine.machine().layout();
    modules = layout.plan().modules();
    odds = 1.0 / modules;
    missedByAll = powers(1 - odds, layout.plan().requests());
    bothMissedByAll = powers(1 - 2 * odds, layout.plan().requests());
    loads = Load.idle(layout.copies());
    idlePairs = new double[loads.length];
    ready = new int[loads.length];
    arrived = new int[loads.length];
    started = new int[loads.length];
    engine.machine().forEachUngranted((request, module) -> loads[layout.copyOf(module)].waiting++);
    firstPairs = pairs();
  }

  /**
   * Whether every module that has a request grants exactly one in each cycle, and keeps the others.
   */
  static boolean suit(CopyLayout layout, TimeMatrix services) {
    Multiprocessor system = layout.system();
    double issues =
        system.processorGroups().stream()
            .mapToDouble(
                group -> group.count() * (double) group.fork() / (1 + group.think().get(0).mean()))
            .sum();
    return layout.plan().grantsEveryCycle(services)
        && (layout.copies() == 1 || issues >= LEAST_ISSUES_A_CYCLE);
  }

  @Override
  public void finished(double now, Batch services, Batch readyModules) {
    count(readyModules, ready);
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    count(requests, arrived);
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    count(grants, started);
    for (int copy = 0; copy < loads.length; copy++) {
      Load load = loads[copy];
      int fresh = arrived[copy];
      double expectedFound = odds * fresh * (load.waiting + 0.5 * (fresh - 1));
      load.waiting += fresh - started[copy];
      load.waitingFound += load.waiting - expectedFound;

      double empty = modules - ready[copy];
      double idle = modules - started[copy];
      load.queueFound += idle - empty * power(missedByAll, fresh);
      idlePairs[copy] += idle * (idle - 1) - empty * (empty - 1) * power(bothMissedByAll, fresh);
      ready[copy] = 0;
      arrived[copy] = 0;
      started[copy] = 0;
    }
  }

  @Override
  public void book(double now, CopyTallies tallies) {
    tallies.add(Control.WORK_FOUND, -1, firstPairs);
    tallies.add(Control.WORK_FOUND, +1, pairs());
    for (int copy = 0; copy < tallies.byCopy().size(); copy++) {
      loads[copy].book(1, tallies.of(copy));
      tallies.of(copy).add(Control.IDLE_PAIRS, idlePairs[copy]);
    }
  }

  private CopySums pairs() {
    CopySums pairs = new CopySums(loads.length);
    int[] lengths = new QueueLengths(engine).read();
    for (int module = 0; module < lengths.length; module++) {
      pairs.add(module, 0.5 * lengths[module] * (lengths[module] - 1));
    }
    return pairs;
  }

  private static void count(Batch batch, int[] byCopy) {
    if (byCopy.length == 1) {
      byCopy[0] = batch.size;
      return;
    }
    int[] places = batch.places;
    for (int i = 0, count = batch.size; i < count; i++) {
      byCopy[places[i] & (byCopy.length - 1)]++;
    }
  }

  private static double[] powers(double base, int most) {
    return DoubleStream.iterate(1, power -> power * base)
        .limit(Math.min(most, MOST_TABULATED) + 1L)
        .toArray();
  }

  private static double power(double[] powers, int exponent) {
    return exponent < powers.length ? powers[exponent] : StrictMath.pow(powers[1], exponent);
  }
}
