package org.contend.hardware;

import java.util.List;
import java.util.Random;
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
import org.contend.hardware.NaiveSimulator.Bank;
import org.contend.hardware.NaiveSimulator.Processor;

/** The naive simulator's access patterns and mappings, straight from their definitions. */
record NaiveTargets(Multiprocessor system, List<Bank> banks, Random random) {
  int next(Processor processor) {
    AccessPattern access = system.processorGroups().get(processor.group).access();
    return access.usesAddresses()
        ? moduleOf(nextAddress(processor, access))
        : drawModule(processor);
  }

  private long nextAddress(Processor processor, AccessPattern access) {
    long sent = processor.sent++;
    if (access instanceof StrideAccess stride) {
      return stride.start() + processor.member * stride.spacing() + sent * stride.bytes();
    }
    List<ListedTrace.Line> lines =
        ((ListedTrace) ((TraceAccess) access).traceOf(processor.member)).lines();
    return lines.get((int) (sent % lines.size())).address();
  }

  private int moduleOf(long address) {
    int modules = banks.size();
    if (system.mapping() instanceof Mapping.Interleave interleave) {
      return (int) (address / interleave.bytes() % modules);
    }
    if (system.mapping() instanceof Mapping.Block block) {
      return (int) (address / block.size() % modules);
    }
    int hash = 0;
    for (long word = address / ((Mapping.Xor) system.mapping()).bytes();
        word > 0 && modules > 1;
        word /= modules) {
      int digit = (int) (word % modules);
      hash = Integer.bitCount(modules) == 1 ? hash ^ digit : (hash + digit) % modules;
    }
    return hash;
  }

  private int drawModule(Processor processor) {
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
    AccessPattern access = system.processorGroups().get(processor.group).access();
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
