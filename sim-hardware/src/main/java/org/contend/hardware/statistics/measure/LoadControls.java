package org.contend.hardware.statistics.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeTable;

/**
 * Follows the load of each module through a window, and its total over each class of modules in
 * each copy, for the {@link Control controls} that depend on it. A subclass knows what a request
 * can expect to find.
 */
public abstract class LoadControls implements WindowControls {
  final CopyLayout layout;
  final double openedAt;

  /**
   * Whether the service under way at a module is followed. There is none to find if each takes one
   * cycle, and no single one with several ports.
   */
  final boolean findsServices;

  /** By copy, and within that by class. */
  final Load[] loads;

  // By module: the load that it counts toward, how many requests wait, and when the last service
  // ends.
  final Load[] loadAt;
  final int[] waiting;
  final double[] ends;

  private final TimeMatrix services;

  /** Takes over the engine's present state. The modules' numbers give their classes. */
  LoadControls(Engine engine, TimeMatrix services, int classes, IntUnaryOperator classOf) {
    this.services = services;
    layout = engine.machine().layout();
    openedAt = engine.time();
    findsServices =
        !(layout.system().isClocked() && services.constant().equals(OptionalDouble.of(1)))
            && !layout.plan().hasMultiplePorts();
    loads = Load.idle(layout.copies() * classes);
    loadAt = new Load[layout.modules()];
    Arrays.setAll(
        loadAt,
        module ->
            loads[layout.copyOf(module) * classes + classOf.applyAsInt(layout.numberOf(module))]);
    waiting = new int[layout.modules()];
    ends = new double[findsServices ? layout.modules() : 0];
    engine.machine().forEachUngranted((request, module) -> addWaiting(module));
    if (findsServices) {
      engine
          .machine()
          .memories()
          .forEachServed((request, module, end) -> addService(module, end - openedAt));
    }
  }

  /** The controls of a system with these odds, if any are known. */
  public static Optional<LoadControls> of(Engine engine, TimeMatrix services, TargetOdds odds) {
    if (odds.areUniform()) {
      return Optional.of(new UniformLoadControls(engine, services));
    }
    return odds.areKnown()
        ? Optional.of(new PatternLoadControls(engine, services, odds))
        : Optional.empty();
  }

  /** The sums so far, over all copies, of the waiting requests and the queues that were found. */
  public final double[] found() {
    double[] sums = new double[2];
    for (Load load : loads) {
      sums[0] += load.waitingFound;
      sums[1] += load.queueFound;
    }
    return sums;
  }

  @Override
  public final void book(double now, CopyTallies tallies) {
    int classes = loads.length / layout.copies();
    for (int i = 0; i < tallies.byCopy().size() * classes; i++) {
      loads[i].book(services.at(0, 0).mean(), tallies.of(i / classes));
    }
  }

  @Override
  public final void entered(double now, Batch requests) {
    issued(now, requests, 0);
  }

  @Override
  public final void left(double now, Batch requests) {
    int[] modules = requests.places;
    for (int i = 0, count = requests.size; i < count; i++) {
      Load load = loadAt[modules[i]];
      load.queues -= (--waiting[modules[i]] - 1) >>> 31;
      load.waiting--;
    }
  }

  @Override
  public final void granted(double now, Batch grants, double[] lengths) {
    if (!findsServices) {
      left(now, grants);
      return;
    }
    double time = now - openedAt;
    int[] modules = grants.places;
    if (services.isSingle()) {
      double mean = services.at(0, 0).mean();
      double variance = services.at(0, 0).variance();
      for (int i = 0, count = grants.size; i < count; i++) {
        start(modules[i], time, lengths[i], mean, variance);
      }
      return;
    }
    for (int i = 0; i < grants.size; i++) {
      TimeTable table =
          services.at(layout.groupOfRequest(grants.items[i]), layout.groupOfModule(modules[i]));
      start(modules[i], time, lengths[i], table.mean(), table.variance());
    }
  }

  private void start(int module, double time, double length, double mean, double variance) {
    Load load = loadAt[module];
    double excess = length - mean;
    load.serviceTimesWaiting += excess * --waiting[module];
    load.serviceTimesAllWaiting += excess * --load.waiting;
    load.serviceTimesAllLeft += excess * load.serviceLeft(time);
    load.serviceSquared += excess * excess - variance;
    addService(module, time + length);
  }

  @Override
  public final void finished(double now, Batch ended, Batch ready) {
    double time = now - openedAt;
    int[] modules = ended.places;
    for (int i = 0, count = findsServices ? ended.size : 0; i < count; i++) {
      Load load = loadAt[modules[i]];
      load.busy--;
      load.ends -= time;
    }
  }

  final void addWaiting(int module) {
    Load load = loadAt[module];
    load.queues += (waiting[module]++ - 1) >>> 31;
    load.waiting++;
  }

  private void addService(int module, double end) {
    Load load = loadAt[module];
    load.busy++;
    load.ends += end;
    ends[module] = end;
  }

  final double serviceLeft(int module, double time) {
    double left = ends[module] - time;
    // The greater of that and 0, without the cost of Math.max's rules for NaN.
    return (left + Math.abs(left)) * 0.5;
  }
}
