package org.contend.hardware;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.NaiveMachine.Bank;
import org.contend.hardware.NaiveMachine.Processor;

/** The naive simulator's access patterns and mappings, straight from their definitions. */
final class NaiveTargets {
  private final NaiveMachine machine;
  private final Multiprocessor system;
  private final Multiprocessor replayed;
  private final List<Bank> banks;
  private final Random random;

  NaiveTargets(NaiveMachine machine, Multiprocessor replayed) {
    this.replayed = replayed;
    this.machine = machine;
    system = machine.system;
    banks = machine.banks;
    random = machine.random;
  }

  /** Starts a think time, and decides where the requests after it will go. */
  void plan(Processor processor) {
    if (processor.rules.access() instanceof TraceAccess || processor.rules.cache().isPresent()) {
      replay(processor);
      return;
    }
    processor.planned = new ArrayList<>();
    Set<Long> words = new HashSet<>();
    for (int part = 0; part < processor.rules.fork(); part++) {
      if (processor.rules.access() instanceof StrideAccess stride) {
        long address = step(processor, stride);
        if (words.add(wordOf(address)) || !processor.rules.broadcast()) {
          processor.planned.add(moduleOf(address));
        }
      } else {
        processor.planned.add(drawModule(processor));
      }
    }
    processor.wakes = machine.now + drawThink(processor);
  }

  private double drawThink(Processor processor) {
    return system.think(processor.group, banks.get(processor.planned.get(0)).group).sample(random);
  }

  private static long step(Processor processor, StrideAccess stride) {
    if (processor.sent * stride.bytes() >= stride.length().orElse(Long.MAX_VALUE)) {
      processor.sent = 0;
    }
    return stride.start() + processor.member * stride.spacing() + processor.sent++ * stride.bytes();
  }

  private void replay(Processor processor) {
    if (processor.replay == null) {
      processor.replay = new NaiveReplay(replayed, processor.rules, processor.member);
    }
    NaiveReplay.Step step =
        processor.replay.next(() -> step(processor, (StrideAccess) processor.rules.access()));
    processor.step = step;
    processor.finished = step == null;
    if (step != null) {
      processor.planned = step.addresses().stream().map(this::moduleOf).toList();
      int memory = banks.get(moduleOf(step.first())).group;
      double think =
          step.think() < 0 ? system.think(processor.group, memory).sample(random) : step.think();
      double hit = step.addresses().isEmpty() && !processor.rules.isStamped() ? 1 : 0;
      processor.wakes = Math.max(machine.now + think, step.earliest()) + hit;
    }
  }

  private long wordOf(long address) {
    if (system.mapping() instanceof Mapping.Interleave interleave) {
      return address / interleave.bytes();
    }
    return system.mapping() instanceof Mapping.Xor xor ? address / xor.bytes() : address;
  }

  private int moduleOf(long address) {
    int modules = banks.size();
    if (system.mapping() instanceof Mapping.Interleave) {
      return (int) (wordOf(address) % modules);
    }
    if (system.mapping() instanceof Mapping.Block block) {
      return (int) (address / block.size() % modules);
    }
    int hash = 0;
    for (long word = wordOf(address); word > 0 && modules > 1; word /= modules) {
      int digit = (int) (word % modules);
      hash = Integer.bitCount(modules) == 1 ? hash ^ digit : (hash + digit) % modules;
    }
    return hash;
  }

  int drawModule(Processor processor) {
    double[] weights = new double[banks.size()];
    double total = 0;
    for (Bank bank : banks) {
      weights[bank.index] = weight(processor, bank);
      total += weights[bank.index];
    }
    double left = random.nextDouble() * total;
    int module = 0;
    while (module < weights.length - 1 && left >= weights[module]) {
      left -= weights[module++];
    }
    return module;
  }

  private double weight(Processor processor, Bank bank) {
    AccessPattern access = processor.rules.access();
    int modules = banks.size();
    if (access instanceof WeightedAccess weighted) {
      return weighted.weights().get(bank.index);
    }
    if (access instanceof HotSpotAccess hot) {
      return (1 - hot.fraction()) / modules + (bank.index == hot.module() ? hot.fraction() : 0);
    }
    if (access instanceof FavouriteAccess own) {
      return bank.index == processor.index % modules
          ? own.probability()
          : (1 - own.probability()) / (modules - 1);
    }
    if (access instanceof RepeatAccess repeat) {
      return bank.index == processor.last
          ? repeat.probability()
          : (1 - repeat.probability()) / (modules - 1);
    }
    if (access instanceof MarkovAccess markov) {
      List<Double> row = markov.transitions().get(banks.get(processor.last).group);
      return row.get(bank.group) / system.memoryGroups().get(bank.group).count();
    }
    return 1;
  }
}
