package org.contend.hardware.statistics.measure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.random.TimeMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Measures one window of an engine's run into a tally. It books a request's whole wait and service
 * at its grant, and then corrects for the requests that straddle the window's two edges, so nothing
 * is counted cycle by cycle.
 */
public final class WindowRecorder implements EngineObserver {
  private final Engine engine;
  private final CopyLayout layout;
  private final double[] issued;
  private final Tally tally;
  private final RunningSums requests;
  private final RunningSums modules;
  private final OptionalDouble constantService;
  private final boolean clocked;
  private final int[] wholeWaits;
  private final WaitCounter waitCounter;
  private final WindowEdges edges;
  private final @Nullable LoadControls loads;
  private int unpostedBatches;
  private int unpostedGrants;

  /**
   * Opens the window at the engine's present time. Given the odds of the targets, it keeps the
   * controls that depend on the load too.
   */
  public WindowRecorder(
      Engine engine, TimeMatrix services, Optional<TargetOdds> odds, Tally tally) {
    this.engine = engine;
    constantService = services.constant();
    this.tally = tally;
    layout = engine.machine().layout();
    issued = engine.machine().history().issued;
    clocked = layout.system().isClocked();
    requests =
        new RunningSums(
            layout.requests(),
            (id, quantity, amount) ->
                tally.creditProcessor(layout.numberOf(layout.ownerOf(id)), quantity, amount));
    modules =
        new RunningSums(
            layout.modules(),
            (id, quantity, amount) -> tally.creditModule(layout.numberOf(id), quantity, amount));
    wholeWaits = new int[Math.min(layout.requests(), layout.modules())];
    waitCounter = new WaitCounter(tally.waits);
    edges = new WindowEdges(engine, requests, modules, tally);
    loads = odds.flatMap(known -> LoadControls.of(engine, services, known)).orElse(null);
    if (loads != null) {
      loads.open(tally);
    }
    engine.observe(this);
  }

  /** Closes the window at the engine's present time. */
  public void close() {
    engine.observe(EngineObserver.NONE);
    post();
    edges.close();
    if (loads != null) {
      loads.close(engine.time(), tally);
    }
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    if (loads != null) {
      loads.issued(now, requests, from);
    }
  }

  @Override
  public void finished(double now, Batch services) {
    if (loads != null) {
      loads.finished(now, services);
    }
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    if (clocked && measureWholeWaits(now, grants)) {
      requests.addGrants(grants.items, wholeWaits, grants.size);
      modules.addGrants(grants.places, wholeWaits, grants.size);
      waitCounter.count(wholeWaits, grants.size);
    } else {
      bookWaitsSingly(now, grants);
    }
    if (constantService.isEmpty()) {
      bookServices(grants, services);
    }
    if (tally.pairs.rows() > 0) {
      bookPairs(now, grants, services);
    }
    if (loads != null) {
      loads.granted(now, grants, services);
    }
    unpostedGrants += grants.size;
    if (++unpostedBatches == RunningSums.PACKED_ADDITIONS
        || unpostedGrants > WaitCounter.CAPACITY) {
      post();
    }
  }

  /** Works out the waits as whole numbers; false if one is too long to be packed. */
  private boolean measureWholeWaits(double now, Batch grants) {
    int[] items = grants.items;
    int bits = 0;
    for (int i = 0, count = grants.size; i < count; i++) {
      int wait = (int) (now - issued[items[i]]);
      wholeWaits[i] = wait;
      bits |= wait;
    }
    return bits < RunningSums.PACKED_WAIT;
  }

  private void bookWaitsSingly(double now, Batch grants) {
    double[] byRequest = requests.column(RawSum.WAIT);
    double[] byModule = modules.column(RawSum.WAIT);
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      int module = grants.places[i];
      double wait = now - issued[request];
      requests.addGrant(request);
      modules.addGrant(module);
      byRequest[request] += wait;
      byModule[module] += wait;
      if (clocked) {
        tally.waits.addWhole(wait, 1);
      } else {
        tally.waits.addReal(wait, 1);
      }
    }
  }

  private void bookServices(Batch grants, double[] services) {
    double[] byRequest = requests.column(RawSum.SERVICE);
    double[] byModule = modules.column(RawSum.SERVICE);
    for (int i = 0; i < grants.size; i++) {
      byRequest[grants.items[i]] += services[i];
      byModule[grants.places[i]] += services[i];
    }
  }

  private void bookPairs(double now, Batch grants, double[] services) {
    int memoryGroups = layout.plan().memoryGroups();
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      int pair =
          layout.groupOfRequest(request) * memoryGroups + layout.groupOfModule(grants.places[i]);
      tally.pairs.add(pair, RawSum.GRANTS, 1);
      tally.pairs.add(pair, RawSum.WAIT, now - issued[request]);
      tally.pairs.add(pair, RawSum.SERVICE, services[i]);
    }
  }

  @Override
  public void left(double now, Batch leaving) {
    moveWaitingTime(now, leaving, +1);
    if (loads != null) {
      loads.left(now, leaving);
    }
  }

  @Override
  public void entered(double now, Batch entering) {
    moveWaitingTime(now, entering, -1);
    if (loads != null) {
      loads.entered(now, entering);
    }
  }

  /** The module that grants a request books its whole wait, so the others settle up on the way. */
  private void moveWaitingTime(double now, Batch moving, int sign) {
    double[] byModule = modules.column(RawSum.WAITING_TIME);
    for (int i = 0; i < moving.size; i++) {
      byModule[moving.places[i]] += sign * (now - issued[moving.items[i]]);
    }
  }

  @Override
  public void discarded(double now, Batch dropped) {
    left(now, dropped);
    double[] discards = requests.column(RawSum.DISCARDS);
    double[] waiting = requests.column(RawSum.WAITING_TIME);
    for (int i = 0; i < dropped.size; i++) {
      discards[dropped.items[i]]++;
      waiting[dropped.items[i]] += now - issued[dropped.items[i]];
    }
  }

  @Override
  public void joined(double now, Batch processors) {
    double[] lastGrant = engine.machine().history().lastGrant;
    double[] joins = requests.column(RawSum.JOINS);
    double[] delays = requests.column(RawSum.JOIN_DELAY);
    double[] stalls = requests.column(RawSum.STALLED_TIME);
    for (int i = 0; i < processors.size; i++) {
      int processor = processors.items[i];
      joins[processor]++;
      delays[processor] += now - issued[processor];
      stalls[processor] += lastGrant[processor] - issued[processor];
    }
  }

  private void post() {
    requests.post(constantService.orElse(0));
    modules.post(constantService.orElse(0));
    waitCounter.post();
    unpostedBatches = 0;
    unpostedGrants = 0;
  }
}
