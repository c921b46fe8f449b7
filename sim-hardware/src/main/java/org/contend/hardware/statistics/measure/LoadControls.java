package org.contend.hardware.statistics.measure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Machine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeTable;

/**
 * Follows the load of each module through a window, for the {@link Control controls} that depend on
 * it. A subclass knows what a request can expect to find.
 */
abstract class LoadControls implements EngineObserver {
  final CopyLayout layout;

  /** By module: how many requests wait. */
  final int[] waiting;

  /**
   * By module: when its last service ends. Times count from the window's start, which keeps their
   * sums small.
   */
  final double[] ends;

  final double openedAt;

  /** Whether a request can find a service under way, which it cannot if each takes one cycle. */
  final boolean findsServices;

  double waitingFound;
  double queueFound;
  double serviceFound;

  private final Machine machine;
  private final TimeMatrix services;
  private final double usualService;
  private final boolean drawsServices;
  private double serviceTimesWaiting;
  private double serviceSquared;

  LoadControls(Engine engine, TimeMatrix services) {
    this.services = services;
    machine = engine.machine();
    layout = machine.layout();
    openedAt = engine.time();
    waiting = new int[layout.modules()];
    findsServices =
        !(layout.system().isClocked() && services.constant().equals(OptionalDouble.of(1)));
    ends = new double[findsServices ? layout.modules() : 0];
    usualService = services.at(0, 0).mean();
    drawsServices = !services.distinct().stream().allMatch(TimeTable::isConstant);
  }

  /** The controls of a system with these odds, if any are known. */
  static Optional<LoadControls> of(Engine engine, TimeMatrix services, TargetOdds odds) {
    if (odds.areUniform()) {
      return Optional.of(new UniformLoadControls(engine, services));
    }
    return odds.areKnown()
        ? Optional.of(new PatternLoadControls(engine, services, odds))
        : Optional.empty();
  }

  /** Takes over the state at the window's first edge. */
  final void open(Tally tally) {
    machine.forEachWaiting((request, module) -> addWaiting(module));
    if (findsServices) {
      machine
          .memories()
          .forEachServed((request, module, end) -> addService(module, end - openedAt));
    }
    bookState(openedAt, -1, tally);
  }

  /** Books the controls at the window's last edge. */
  void close(double now, Tally tally) {
    bookState(now, +1, tally);
    tally.add(Control.WAITING_FOUND, waitingFound);
    tally.add(Control.QUEUE_FOUND, queueFound);
    tally.add(Control.SERVICE_FOUND, serviceFound);
    tally.add(Control.SERVICE_TIMES_WAITING, serviceTimesWaiting);
    tally.add(Control.SERVICE_SQUARED, serviceSquared);
  }

  abstract void addWaiting(int module);

  abstract void addService(int module, double end);

  /** These requests no longer wait at their modules. */
  abstract void removeWaiting(Batch requests);

  /** Services of these lengths start, so long after the window's start. */
  abstract void addServices(double time, Batch grants, double[] lengths);

  @Override
  public void granted(double now, Batch grants, double[] lengths) {
    removeWaiting(grants);
    if (findsServices) {
      addServices(now - openedAt, grants, lengths);
    }
    if (drawsServices) {
      bookDraws(grants, lengths);
    }
  }

  @Override
  public final void entered(double now, Batch requests) {
    issued(now, requests, 0);
  }

  @Override
  public final void left(double now, Batch requests) {
    removeWaiting(requests);
  }

  private void bookDraws(Batch grants, double[] lengths) {
    double timesWaiting = 0;
    double squared = 0;
    boolean single = services.isSingle();
    TimeTable only = services.at(0, 0);
    for (int i = 0, count = grants.size; i < count; i++) {
      int module = grants.places[i];
      TimeTable table =
          single
              ? only
              : services.at(layout.groupOfRequest(grants.items[i]), layout.groupOfModule(module));
      double excess = lengths[i] - table.mean();
      timesWaiting += excess * waiting[module];
      squared += excess * excess - table.variance();
    }
    serviceTimesWaiting += timesWaiting;
    serviceSquared += squared;
  }

  private void bookState(double now, int sign, Tally tally) {
    double work = 0;
    double squaredWork = 0;
    for (int module = 0; module < waiting.length; module++) {
      double left = findsServices ? Math.max(0, ends[module] - (now - openedAt)) : 0;
      double inHand = waiting[module] * usualService + left;
      work += inHand;
      squaredWork += inHand * inHand;
    }
    double[] thinking = {0};
    double[] ages = {0};
    machine.processors().forEachThinking((processor, due) -> thinking[0] += due - now);
    machine.forEachWaiting((request, module) -> ages[0] += now - machine.history().issued[request]);
    tally.add(Control.WORK_CHANGE, sign * work);
    tally.add(Control.SQUARED_WORK_CHANGE, sign * squaredWork);
    tally.add(Control.THINKING_CHANGE, sign * thinking[0]);
    tally.add(Control.AGE_CHANGE, sign * ages[0]);
  }
}
