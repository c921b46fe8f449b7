package org.contend.hardware.processor;

import java.util.function.IntToDoubleFunction;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.access.Patterns;
import org.contend.hardware.access.Targets;
import org.contend.hardware.access.TracePlayer;
import org.contend.hardware.clock.Agenda;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeStream;
import org.contend.hardware.random.TimeTable;
import org.contend.hardware.wiring.Layout;

/** What the processors of one group do: how long each thinks, and which module it then asks. */
final class Program {
  private final int group;
  private final Layout layout;
  private final Targets targets;
  private final TimeMatrix think;
  private final TimeStream thinkStream;
  private final Generator targetStream;
  private final int firstProcessor;

  /** Each processor's next module, where that must be known before its think time; else empty. */
  private final int[] planned;

  private final IntToDoubleFunction pressure;
  private double pressureSum;

  Program(
      int group,
      Layout layout,
      Patterns patterns,
      TimeMatrix think,
      TimeStream thinkStream,
      Generator targetStream) {
    this.group = group;
    this.layout = layout;
    targets = patterns.targets(group, layout, targetStream);
    pressure = patterns.pressure(group);
    this.think = think;
    this.thinkStream = thinkStream;
    this.targetStream = targetStream;
    ProcessorGroup description = layout.system().processorGroups().get(group);
    firstProcessor = layout.plan().firstProcessorOf(group) << layout.copyBits();
    planned = new int[description.think().size() > 1 ? description.count() * layout.copies() : 0];
  }

  Targets targets() {
    return targets;
  }

  boolean plansAhead() {
    return planned.length > 0;
  }

  double thinkTime(double now, int processor) {
    if (!(targets instanceof TracePlayer player)) {
      return thinkStream.draw(thinkTable(processor));
    }
    if (!player.advance(now, processor)) {
      return Agenda.NEVER;
    }
    TimeTable table = thinkTable(processor);
    return player.delay(now, processor, player.isTimed(processor) ? 0 : thinkStream.draw(table));
  }

  int module(int processor) {
    return plansAhead() ? planned[processor - firstProcessor] : draw(processor);
  }

  double pressureSum() {
    return pressureSum;
  }

  private int draw(int processor) {
    int module = targets.next(processor, targetStream);
    pressureSum += pressure.applyAsDouble(module);
    return module;
  }

  private TimeTable thinkTable(int processor) {
    if (!plansAhead()) {
      return think.at(group, 0);
    }
    int module = draw(processor);
    planned[processor - firstProcessor] = module;
    return think.at(group, layout.plan().groupOfModule(module));
  }
}
