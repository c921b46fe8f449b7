package org.contend.hardware.measure;

import java.util.OptionalDouble;
import org.contend.hardware.engine.Engine;
import org.contend.hardware.wiring.Batch;
import org.contend.hardware.wiring.Layout;
import org.contend.hardware.wiring.Observer;

/**
 * Measures one window of an engine's run into a tally. It books a request's whole wait and service
 * at its grant, and then corrects for the requests that straddle the window's two edges, so nothing
 * is counted cycle by cycle.
 */
public final class Ledger implements Observer {
  /** Runs of equal waits go to different counters, so that no addition waits for the last. */
  private static final int LANES = 4;

  private final Engine engine;
  private final Layout layout;
  private final double[] issued;
  private final Tally tally;
  private final Journal requests;
  private final Journal modules;
  private final OptionalDouble constantService;
  private final boolean clocked;
  private final long[] shortWaits = new long[LANES * Histogram.EXACT_BELOW];
  private final Edges edges;
  private int unposted;

  /** Opens the window at the engine's present time. */
  public Ledger(Engine engine, OptionalDouble constantService, Tally tally) {
    this.engine = engine;
    this.constantService = constantService;
    this.tally = tally;
    layout = engine.machine().layout();
    issued = engine.machine().history().issued;
    clocked = layout.system().isClocked();
    requests =
        new Journal(
            layout.requests(),
            (id, quantity, amount) ->
                tally.creditProcessor(layout.numberOf(layout.ownerOf(id)), quantity, amount));
    modules =
        new Journal(
            layout.modules(),
            (id, quantity, amount) -> tally.creditModule(layout.numberOf(id), quantity, amount));
    edges = new Edges(engine, requests, modules, tally);
    engine.observe(this);
  }

  /** Closes the window at the engine's present time. */
  public void close() {
    engine.observe(Observer.NONE);
    post();
    for (int counter = 0; counter < shortWaits.length; counter++) {
      if (shortWaits[counter] > 0) {
        int wait = counter / LANES;
        tally.waits.addWhole(wait, (double) shortWaits[counter]);
      }
    }
    edges.close();
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    if (clocked) {
      bookWholeWaits(now, grants);
    } else {
      for (int i = 0; i < grants.size; i++) {
        bookWait(grants.items[i], grants.places[i], now - issued[grants.items[i]]);
      }
    }
    if (constantService.isEmpty()) {
      bookServices(grants, services);
    }
    if (tally.pairs.rows() > 0) {
      bookPairs(now, grants, services);
    }
    unposted += grants.size;
    if (unposted > Journal.PACKED_GRANTS) {
      post();
    }
  }

  private void bookWholeWaits(double now, Batch grants) {
    long[] byRequest = requests.packed;
    long[] byModule = modules.packed;
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      int module = grants.places[i];
      int wait = (int) (now - issued[request]);
      if (wait < Histogram.EXACT_BELOW) {
        byRequest[request] += Journal.ONE_GRANT + wait;
        byModule[module] += Journal.ONE_GRANT + wait;
        shortWaits[wait * LANES + (i & (LANES - 1))]++;
      } else {
        bookWait(request, module, now - issued[request]);
      }
    }
  }

  private void bookWait(int request, int module, double wait) {
    requests.packed[request] += Journal.ONE_GRANT;
    modules.packed[module] += Journal.ONE_GRANT;
    requests.column(Quantity.WAIT)[request] += wait;
    modules.column(Quantity.WAIT)[module] += wait;
    tally.waits.addReal(wait, 1);
  }

  private void bookServices(Batch grants, double[] services) {
    double[] byRequest = requests.column(Quantity.SERVICE);
    double[] byModule = modules.column(Quantity.SERVICE);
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
      tally.pairs.add(pair, Quantity.GRANTS, 1);
      tally.pairs.add(pair, Quantity.WAIT, now - issued[request]);
      tally.pairs.add(pair, Quantity.SERVICE, services[i]);
    }
  }

  @Override
  public void left(double now, Batch leaving) {
    moveWaitingTime(now, leaving, +1);
  }

  @Override
  public void entered(double now, Batch entering) {
    moveWaitingTime(now, entering, -1);
  }

  /** The module that grants a request books its whole wait, so the others settle up on the way. */
  private void moveWaitingTime(double now, Batch moving, int sign) {
    double[] byModule = modules.column(Quantity.WAITING_TIME);
    for (int i = 0; i < moving.size; i++) {
      byModule[moving.places[i]] += sign * (now - issued[moving.items[i]]);
    }
  }

  @Override
  public void discarded(double now, Batch dropped) {
    left(now, dropped);
    double[] discards = requests.column(Quantity.DISCARDS);
    double[] waiting = requests.column(Quantity.WAITING_TIME);
    for (int i = 0; i < dropped.size; i++) {
      discards[dropped.items[i]]++;
      waiting[dropped.items[i]] += now - issued[dropped.items[i]];
    }
  }

  @Override
  public void joined(double now, Batch processors) {
    double[] lastGrant = engine.machine().history().lastGrant;
    double[] joins = requests.column(Quantity.JOINS);
    double[] delays = requests.column(Quantity.JOIN_DELAY);
    double[] stalls = requests.column(Quantity.STALLED_TIME);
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
    unposted = 0;
  }
}
