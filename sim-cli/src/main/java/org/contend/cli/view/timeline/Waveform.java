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
import org.contend.core.system.ProcessorGroup;
import org.jspecify.annotations.Nullable;

/** A timeline as signals for GTKWave and the like. A cycle, or a time unit, lasts a nanosecond. */
public final class Waveform {
  private static final int PICOSECONDS = 1000;

  /** The finest unit that the format has. */
  private static final int FEMTOSECONDS = 1_000_000;

  private final int ticksPerCycle;
  private final VcdWriter vcd;
  private final Playback playback;
  private final List<Processor> processors = new ArrayList<>();
  private final List<Server> modules = new ArrayList<>();
  private final List<Signal> queues = new ArrayList<>();
  private final List<Server> buses = new ArrayList<>();

  private record Processor(Signal thinking, List<Request> requests) {}

  private record Request(Signal waiting, Signal served, Signal module) {}

  private record Server(Signal busy, Signal processor) {
    void show(@Nullable Span span) throws IOException {
      busy.set(span != null);
      processor.set(span == null ? VcdWriter.NONE : span.processor());
    }
  }

  private Waveform(Timeline timeline, int ticksPerCycle, Writer out) throws IOException {
    this.ticksPerCycle = ticksPerCycle;
    vcd = new VcdWriter(out, ticksPerCycle == PICOSECONDS ? "ps" : "fs");
    playback = new Playback(timeline);
  }

  /** Returns how many events are too close to the one before to be told apart from it. */
  public static long write(Multiprocessor system, Timeline timeline, Writer out)
      throws IOException {
    long merged = merged(timeline, FEMTOSECONDS);
    int ticks = merged < merged(timeline, PICOSECONDS) ? FEMTOSECONDS : PICOSECONDS;
    new Waveform(timeline, ticks, out).write(system, timeline.cycles());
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

  private void write(Multiprocessor system, int cycles) throws IOException {
    vcd.openScope("contend");
    Signal clock = system.isClocked() ? vcd.bit("clock") : null;
    declareProcessors(system);
    declareServers(system);
    vcd.closeScope();
    vcd.endDeclarations();
    showStart();
    double time = 0;
    while (time < cycles) {
      vcd.at(Math.round(time * ticksPerCycle));
      for (Span span : playback.advanceTo(time)) {
        showChange(span);
      }
      if (clock != null) {
        clock.set(time == Math.rint(time));
      }
      time = clock != null ? time + 0.5 : playback.nextChange();
    }
    vcd.at((long) cycles * ticksPerCycle);
  }

  private void declareProcessors(Multiprocessor system) throws IOException {
    for (ProcessorGroup group : system.processorGroups()) {
      for (int i = 0; i < group.count(); i++) {
        declareProcessor(group.fork());
      }
    }
  }

  private void declareProcessor(int fork) throws IOException {
    vcd.openScope("processor" + processors.size());
    Signal thinking = vcd.bit("thinking");
    List<Request> requests = new ArrayList<>();
    for (int part = 0; part < fork; part++) {
      String suffix = fork > 1 ? Integer.toString(part) : "";
      requests.add(
          new Request(
              vcd.bit("waiting" + suffix),
              vcd.bit("served" + suffix),
              vcd.number("module" + suffix)));
    }
    processors.add(new Processor(thinking, requests));
    vcd.closeScope();
  }

  private void declareServers(Multiprocessor system) throws IOException {
    for (int module = 0; module < system.modules(); module++) {
      vcd.openScope("module" + module);
      modules.add(new Server(vcd.bit("busy"), vcd.number("processor")));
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
    for (int processor = 0; processor < processors.size(); processor++) {
      for (int part = 0; part < processors.get(processor).requests().size(); part++) {
        showRequest(processor, part);
      }
    }
    for (int module = 0; module < modules.size(); module++) {
      showModule(module);
    }
    for (int bus = 0; bus < buses.size(); bus++) {
      showBus(bus);
    }
  }

  private void showChange(Span span) throws IOException {
    showRequest(span.processor(), span.part());
    showModule(span.module());
    if (span.bus().isPresent()) {
      showBus(span.bus().getAsInt());
    }
  }

  private void showRequest(int processor, int part) throws IOException {
    Span span = playback.request(processor, part);
    Request request = processors.get(processor).requests().get(part);
    processors.get(processor).thinking().set(playback.isThinking(processor));
    request.waiting().set(span != null && span.activity() == Activity.WAITING);
    request.served().set(span != null && span.activity() == Activity.SERVED);
    request.module().set(span == null ? VcdWriter.NONE : span.module());
  }

  private void showModule(int module) throws IOException {
    modules.get(module).show(playback.servedBy(module));
    queues.get(module).set(playback.waitingAt(module));
  }

  private void showBus(int bus) throws IOException {
    buses.get(bus).show(playback.carriedBy(bus));
  }
}
