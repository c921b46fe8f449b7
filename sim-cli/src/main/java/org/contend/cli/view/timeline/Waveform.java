package org.contend.cli.view.timeline;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contend.cli.view.timeline.VcdWriter.Signal;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Activity;
import org.contend.core.run.Timeline.Span;
import org.contend.core.system.Multiprocessor;
import org.jspecify.annotations.Nullable;

/** A timeline as signals for GTKWave and the like. A cycle, or a time unit, lasts a nanosecond. */
public final class Waveform {

  /** How a waveform begins, by which a later run knows that it may replace it. */
  public static final String OPENING = "$version Contend $end\n";

  private static final int PICOSECONDS = 1000;

  /** The finest unit that the format has. */
  private static final int FEMTOSECONDS = 1_000_000;

  private final int ticksPerCycle;
  private final VcdWriter vcd;
  private final Playback playback;
  private final List<ProcessorSignals> processors = new ArrayList<>();
  private final List<List<Server>> ports = new ArrayList<>();
  private final List<Signal> queues = new ArrayList<>();
  private final List<Server> buses = new ArrayList<>();

  private record Server(Signal busy, Signal processor) {
    void show(@Nullable Span span) throws IOException {
      busy.set(span != null);
      processor.set(span == null ? VcdWriter.NONE : span.processor());
    }
  }

  private Waveform(Multiprocessor system, Timeline timeline, int ticksPerCycle, Writer out)
      throws IOException {
    this.ticksPerCycle = ticksPerCycle;
    vcd = new VcdWriter(out, ticksPerCycle == PICOSECONDS ? "ps" : "fs");
    playback = new Playback(system, timeline);
  }

  /** Returns how many events are too close to the one before to be told apart from it. */
  public static long write(Multiprocessor system, Timeline timeline, Writer out)
      throws IOException {
    long merged = merged(timeline, FEMTOSECONDS);
    int ticks = merged < merged(timeline, PICOSECONDS) ? FEMTOSECONDS : PICOSECONDS;
    new Waveform(system, timeline, ticks, out)
        .write(system, new Occupants(system, timeline), timeline.cycles());
    return merged;
  }

  private static long merged(Timeline timeline, int ticksPerCycle) {
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0),
                timeline.spans().stream().flatMapToDouble(s -> DoubleStream.of(s.from(), s.to())))
            .filter(time -> time < timeline.cycles())
            .sorted()
            .toArray();
    return IntStream.range(1, times.length)
        .filter(i -> times[i] != times[i - 1])
        .filter(
            i -> Math.round(times[i] * ticksPerCycle) == Math.round(times[i - 1] * ticksPerCycle))
        .count();
  }

  private void write(Multiprocessor system, Occupants occupants, int cycles) throws IOException {
    vcd.openScope("contend");
    Signal clock = system.isClocked() ? vcd.bit("clock") : null;
    declareProcessors(system, occupants);
    declareServers(system, occupants);
    vcd.closeScope();
    vcd.endDeclarations();
    showStart();
    double time = 0;
    while (time < cycles) {
      vcd.at(Math.round(time * ticksPerCycle));
      Playback.Changes changes = playback.advanceTo(time);
      for (Span span : changes.spans()) {
        showChange(span);
      }
      for (Stall stall : changes.stalls()) {
        processors.get(stall.processor()).showThinking(playback);
      }
      if (clock != null) {
        clock.set(time == Math.rint(time));
      }
      time = clock != null ? time + 0.5 : playback.nextChange();
    }
    vcd.at((long) cycles * ticksPerCycle);
  }

  private void declareProcessors(Multiprocessor system, Occupants occupants) throws IOException {
    List<Activity> activities = new ArrayList<>(List.of(Activity.WAITING, Activity.SERVED));
    if (system.hasLatency()) {
      activities.add(Activity.RETURNING);
    }
    if (system.hasBuffers()) {
      activities.add(Activity.CROSSING);
    }
    for (Occupants.Processor processor : occupants.processors().toList()) {
      processors.add(new ProcessorSignals(vcd, processor, activities, occupants.isNetwork()));
    }
  }

  private void declareServers(Multiprocessor system, Occupants occupants) throws IOException {
    for (Occupants.Bank module : occupants.modules().toList()) {
      vcd.openScope("module" + module.index());
      List<Server> servers = new ArrayList<>();
      for (int port = 0; port < module.ports(); port++) {
        String suffix = module.hasSeveralPorts() ? Integer.toString(port) : "";
        servers.add(new Server(vcd.bit("busy" + suffix), vcd.number("processor" + suffix)));
      }
      ports.add(servers);
      queues.add(vcd.number("queue"));
      vcd.closeScope();
    }
    for (int bus = 0; bus < system.buses().orElse(0); bus++) {
      vcd.openScope("bus" + bus);
      buses.add(new Server(vcd.bit("busy"), vcd.number("processor")));
      vcd.closeScope();
    }
  }

  private void showStart() throws IOException {
    vcd.at(0);
    playback.advanceTo(0);
    for (ProcessorSignals processor : processors) {
      processor.showAll(playback);
    }
    for (int module = 0; module < ports.size(); module++) {
      showModule(module);
    }
    for (int bus = 0; bus < buses.size(); bus++) {
      showBus(bus);
    }
  }

  private void showChange(Span span) throws IOException {
    processors.get(span.processor()).showRequest(playback, span.part());
    showModule(span.module());
    if (span.bus().isPresent()) {
      showBus(span.bus().getAsInt());
    }
  }

  private void showModule(int module) throws IOException {
    for (int port = 0; port < ports.get(module).size(); port++) {
      ports.get(module).get(port).show(playback.servedBy(module, port));
    }
    queues.get(module).set(playback.waitingAt(module));
  }

  private void showBus(int bus) throws IOException {
    buses.get(bus).show(playback.carriedBy(bus));
  }
}
