package org.contend.hardware.statistics.measure;

import java.util.List;
import java.util.Optional;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.random.TimeMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Measures one window of an engine's run into its tallies. It books a request's whole wait and
 * service at its grant, and then corrects for the requests that straddle the window's two edges, so
 * nothing is counted cycle by cycle.
 */
public final class WindowRecorder implements EngineObserver {
  private final Engine engine;
  private final CopyLayout layout;
  private final RequestHistory history;
  private final CopyTallies tallies;
  private final RunningSums requests;
  private final RunningSums modules;
  private final GrantCounter counter;

  private final boolean booksPairs;
  private final WindowEdges edges;
  private final @Nullable ProcessorTimes processors;
  private final WindowControls[] controls;
  private final double usualService;

  /**
   * Opens the window at the engine's present time. Given the odds of the targets, it keeps the
   * controls that depend on the load too.
   */
  public WindowRecorder(
      Engine engine, TimeMatrix services, Optional<TargetOdds> odds, CopyTallies tallies) {
    this.engine = engine;
    this.tallies = tallies;
    layout = engine.machine().layout();
    history = engine.machine().history();
    requests =
        new RunningSums(
            layout.requests(),
            (id, quantity, amount) ->
                tallies
                    .of(id)
                    .creditProcessor(layout.numberOf(layout.ownerOf(id)), quantity, amount));
    modules =
        new RunningSums(
            layout.modules(),
            (id, quantity, amount) ->
                tallies.of(id).creditModule(layout.numberOf(id), quantity, amount));
    counter = new GrantCounter(history, services.constant(), requests, modules, tallies);

    booksPairs = tallies.of(0).pairs.rows() > 0;
    edges = new WindowEdges(engine, requests, modules, tallies);
    processors =
        layout.plan().thinksAfterEachService()
            ? null
            : new ProcessorTimes(engine, requests, tallies);
    controls =
        odds.map(known -> WindowControls.of(engine, services, known))
            .orElse(List.of())
            .toArray(WindowControls[]::new);
    usualService = services.at(0, 0).mean();
    if (controls.length > 0) {
      StateChanges.book(engine, usualService, -1, tallies);
    }
    engine.observe(this);
  }

  /** Closes the window at the engine's present time. */
  public void close() {
    engine.observe(EngineObserver.NONE);
    if (processors != null) {
      processors.close();
    }
    counter.post();
    requests.post();
    modules.post();
    edges.close();
    for (WindowControls each : controls) {
      each.book(engine.time(), tallies);
    }
    if (controls.length > 0) {
      StateChanges.book(engine, usualService, +1, tallies);
    }
  }

  @Override
  public void issued(double now, Batch issues, int from) {
    if (processors != null) {
      if (layout.requests() > requests.ids()) {
        requests.grow(layout.requests());
        counter.makeRoom();
      }
      processors.issued(now, issues, from);
    }
    for (WindowControls each : controls) {
      each.issued(now, issues, from);
    }
  }

  @Override
  public void finished(double now, Batch services, Batch ready) {
    for (WindowControls each : controls) {
      each.finished(now, services, ready);
    }
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    counter.add(now, grants, services);
    if (processors != null) {
      processors.granted(now, grants);
    }
    if (booksPairs) {
      bookPairs(now, grants, services);
    }
    for (WindowControls each : controls) {
      each.granted(now, grants, services);
    }
  }

  private void bookPairs(double now, Batch grants, double[] services) {
    for (int i = 0; i < grants.size; i++) {
      int request = grants.items[i];
      int pair = layout.pairOf(request, grants.places[i]);
      SumTable pairs = tallies.of(request).pairs;
      pairs.add(pair, RawSum.GRANTS, 1);
      pairs.add(pair, RawSum.WAIT, now - history.issued[request]);
      pairs.add(pair, RawSum.SERVICE, services[i]);
    }
  }

  @Override
  public void left(double now, Batch leaving) {
    moveWaitingTime(now, leaving, +1);
    for (WindowControls each : controls) {
      each.left(now, leaving);
    }
  }

  @Override
  public void entered(double now, Batch entering) {
    moveWaitingTime(now, entering, -1);
    for (WindowControls each : controls) {
      each.entered(now, entering);
    }
  }

  /** The module that grants a request books its whole wait, so the others settle up on the way. */
  private void moveWaitingTime(double now, Batch moving, int sign) {
    double[] byModule = modules.column(RawSum.WAITING_TIME);
    for (int i = 0; i < moving.size; i++) {
      byModule[moving.places[i]] += sign * (now - history.issued[moving.items[i]]);
    }
  }

  @Override
  public void discarded(double now, Batch dropped) {
    left(now, dropped);
    if (processors != null) {
      processors.discarded(now, dropped);
    }
    double[] discards = requests.column(RawSum.DISCARDS);
    double[] waiting = requests.column(RawSum.WAITING_TIME);
    for (int i = 0; i < dropped.size; i++) {
      discards[dropped.items[i]]++;
      waiting[dropped.items[i]] += now - history.issued[dropped.items[i]];
    }
  }

  @Override
  public void joined(double now, Batch forks) {
    double[] joins = requests.column(RawSum.JOINS);
    double[] delays = requests.column(RawSum.JOIN_DELAY);
    for (int i = 0; i < forks.size; i++) {
      int first = forks.items[i];
      joins[first]++;
      delays[first] += now - history.issued[first];
    }
  }

  @Override
  public void resumed(double now, Batch free) {
    if (processors != null) {
      processors.resumed(now, free);
    }
    for (WindowControls each : controls) {
      each.resumed(now, free);
    }
  }
}
