package org.contend.hardware.statistics.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.contend.core.run.Timeline;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Machine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.machine.wiring.Floorplan;

/** Writes down every wait and every service of an engine that runs one copy of a system. */
public final class TimelineRecorder implements EngineObserver {
  private final Floorplan plan;
  private final double[] issued;
  private final double[] movedAt;
  private final double[] busFreeAt;
  private final int cycles;
  private final List<Timeline.Span> spans = new ArrayList<>();

  private TimelineRecorder(Machine machine, int cycles) {
    this.cycles = cycles;
    plan = machine.layout().plan();
    issued = machine.history().issued;
    movedAt = new double[plan.requests()];
    busFreeAt = new double[Math.min(plan.modules(), plan.system().buses().orElse(0))];
  }

  /** Runs a fresh engine for so many cycles, and returns what happened. */
  public static Timeline record(Engine engine, int cycles) {
    TimelineRecorder recorder = new TimelineRecorder(engine.machine(), cycles);
    engine.observe(recorder);
    engine.runUntil(cycles);
    engine
        .machine()
        .forEachWaiting((request, module) -> recorder.waited(engine.time(), request, module));
    recorder.spans.sort(
        Comparator.comparingDouble(Timeline.Span::from)
            .thenComparingInt(Timeline.Span::processor)
            .thenComparingInt(Timeline.Span::part));
    return new Timeline(cycles, recorder.spans);
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    left(now, grants);
    for (int i = 0; i < grants.size; i++) {
      double end = now + services[i];
      add(grants.items[i], Timeline.Activity.SERVED, grants.places[i], takeBus(now, end), now, end);
    }
  }

  @Override
  public void left(double now, Batch requests) {
    requests.forEach((request, module) -> waited(now, request, module));
  }

  @Override
  public void discarded(double now, Batch requests) {
    left(now, requests);
  }

  private void waited(double now, int request, int module) {
    double since = Math.max(issued[request], movedAt[request]);
    if (since < now) {
      add(request, Timeline.Activity.WAITING, module, OptionalInt.empty(), since, now);
    }
    movedAt[request] = now;
  }

  /**
   * The buses are alike and the engine only counts them, so a service is shown on the first free.
   */
  private OptionalInt takeBus(double now, double end) {
    if (busFreeAt.length == 0) {
      return OptionalInt.empty();
    }
    int bus = 0;
    while (busFreeAt[bus] > now) {
      bus++;
    }
    busFreeAt[bus] = end;
    return OptionalInt.of(bus);
  }

  private void add(
      int request,
      Timeline.Activity activity,
      int module,
      OptionalInt bus,
      double from,
      double to) {
    int processor = plan.ownerOf(request);
    int part = request == processor ? 0 : request - plan.secondPartOf(processor) + 1;
    spans.add(
        new Timeline.Span(processor, part, activity, module, bus, from, Math.min(to, cycles)));
  }
}
