package org.contend.hardware.machine.processor;

import java.util.function.IntToDoubleFunction;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.access.TargetFactory;
import org.contend.hardware.machine.access.Targets;
import org.contend.hardware.machine.access.TraceEnds;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.CopySums;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.TimeMatrix;
import org.contend.hardware.random.TimeStream;

/** What the processors of one group do: how long each thinks, and which module it then asks. */
final class GroupTraffic {
  private final int group;
  private final Targets targets;
  private final TimeMatrix think;
  private final TimeStream thinkStream;
  private final Generator targetStream;
  private final TracePlayer.ThinkTimes thinkBeforeModule;
  private final int firstProcessor;

  /** Each processor's next module, where that must be known before its think time; else empty. */
  private final int[] planned;

  private final IntToDoubleFunction popularity;
  private final CopySums popularitySums;

  GroupTraffic(
      int group,
      CopyLayout layout,
      TargetFactory patterns,
      TimeMatrix think,
      Generator thinkRandom,
      Generator targetStream,
      CopySums popularitySums) {
    this.popularitySums = popularitySums;
    this.group = group;
    targets = patterns.targets(group, layout, targetStream);
    popularity = patterns.popularity(group);
    this.think = think;
    thinkStream = new TimeStream(thinkRandom, think.at(group, 0), layout.copies());
    this.targetStream = targetStream;
    ProcessorGroup description = layout.system().processorGroups().get(group);
    firstProcessor = layout.plan().firstProcessorOf(group) << layout.copyBits();
    boolean ahead = description.think().size() > 1 && !(targets instanceof TracePlayer);
    planned = new int[ahead ? description.count() * layout.copies() : 0];
    thinkBeforeModule =
        (processor, module) ->
            thinkStream.draw(think.at(group, layout.plan().groupOfModule(module)), processor);
  }

  Targets targets() {
    return targets;
  }

  TimeStream thinkStream() {
    return thinkStream;
  }

  boolean plansAhead() {
    return planned.length > 0;
  }

  double thinkTime(double now, int processor, TraceEnds ends) {
    if (targets instanceof TracePlayer player) {
      return player.plan(now, processor, thinkBeforeModule, ends);
    }
    if (!plansAhead()) {
      return thinkStream.draw(think.at(group, 0), processor);
    }
    planned[processor - firstProcessor] = draw(processor);
    return thinkBeforeModule.draw(processor, planned[processor - firstProcessor]);
  }

  int module(int processor) {
    return plansAhead() ? planned[processor - firstProcessor] : draw(processor);
  }

  private int draw(int processor) {
    int module = targets.next(processor, targetStream);
    popularitySums.add(processor, popularity.applyAsDouble(module));
    return module;
  }
}
