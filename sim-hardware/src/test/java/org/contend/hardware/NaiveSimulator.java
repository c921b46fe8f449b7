package org.contend.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.TraceAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;

/**
 * The rules of a cycle, followed to the letter: scan everything, in every cycle in which something
 * can happen. It shares no code with the engine.
 */
final class NaiveSimulator {
  private final Multiprocessor system;
  private final Random random;

  private final List<Processor> processors = new ArrayList<>();
  private final List<Bank> banks = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private NaiveSums sums = new NaiveSums();
  private int lastBusWinner = -1;
  private double now;

  static final class Processor {
    int index;
    int group;
    int last;
    int planned;
    int member;
    long sent;
    int open;
    double wakes;
    double lastGrant = -1;
  }

  static final class Bank {
    int index;
    int group;
    int lastWinner = -1;
    double lastGrant = -1;
    Request pick;
  }

  static final class Request {
    Processor owner;
    int module;
    double issued;
    double ends = Double.POSITIVE_INFINITY;

    boolean waits() {
      return ends == Double.POSITIVE_INFINITY;
    }
  }

  NaiveSimulator(Multiprocessor system, long seed) {
    this.system = system;
    random = new Random(new SplittableRandom(seed).nextLong());
    for (int group = 0; group < system.memoryGroups().size(); group++) {
      for (int i = 0; i < system.memoryGroups().get(group).count(); i++) {
        Bank bank = new Bank();
        bank.index = banks.size();
        bank.group = group;
        banks.add(bank);
      }
    }
    for (int group = 0; group < system.processorGroups().size(); group++) {
      for (int i = 0; i < system.processorGroups().get(group).count(); i++) {
        Processor processor = new Processor();
        processor.index = processors.size();
        processor.group = group;
        processor.member = i;
        processors.add(processor);
        think(processor);
      }
    }
  }

  /**
   * The metrics of the cycles that follow the warm-up, by name. A further call goes on from there.
   */
  Map<String, Double> run(double warmup, double cycles) {
    advanceTo(now + warmup);
    sums = new NaiveSums();
    advanceTo(now + cycles);
    return sums.metrics(cycles, processors.size(), banks.size());
  }

  private void advanceTo(double end) {
    boolean retries = system.resubmission() != StandardResubmission.SAME_MODULE;
    while (now < end) {
      processors.forEach(this::issue);
      arbitrate();
      double next = retries ? now + 1 : Math.min(end, nextEvent());
      sums.spend(next - now, processors.size(), banks.size(), requests);
      now = next;
      for (Request request : List.copyOf(requests)) {
        conclude(request);
      }
    }
  }

  private double nextEvent() {
    double next = Double.POSITIVE_INFINITY;
    for (Processor processor : processors) {
      next = Math.min(next, processor.wakes);
    }
    for (Request request : requests) {
      next = Math.min(next, request.ends);
    }
    return next;
  }

  private void think(Processor processor) {
    processor.planned = target(processor);
    processor.wakes =
        now + system.think(processor.group, banks.get(processor.planned).group).sample(random);
  }

  private void issue(Processor processor) {
    if (processor.wakes > now) {
      return;
    }
    processor.wakes = Double.POSITIVE_INFINITY;
    for (int part = 0; part < system.processorGroups().get(processor.group).fork(); part++) {
      Request request = new Request();
      request.owner = processor;
      request.module = part == 0 ? processor.planned : target(processor);
      request.issued = now;
      requests.add(request);
      processor.open++;
    }
  }

  private void arbitrate() {
    List<Bank> ready = new ArrayList<>();
    List<Request> here = new ArrayList<>();
    int freeBuses = system.buses().orElse(banks.size());
    for (Bank bank : banks) {
      here.clear();
      boolean busy = false;
      for (Request request : requests) {
        if (request.module == bank.index) {
          here.add(request);
          busy |= !request.waits();
        }
      }
      if (busy) {
        freeBuses--;
      } else if (!here.isEmpty()) {
        Arbiter arbiter = system.memoryGroups().get(bank.group).arbiter();
        bank.pick =
            best(
                here,
                r -> rank(arbiter, r.issued, r.owner.index, r.owner.lastGrant, bank.lastWinner));
        ready.add(bank);
      }
    }
    Arbiter arbiter =
        system.interconnect() instanceof Interconnect.Buses buses
            ? buses.arbiter()
            : StandardArbiter.RANDOM;
    for (; freeBuses > 0 && !ready.isEmpty(); freeBuses--) {
      Bank winner =
          best(ready, b -> rank(arbiter, b.pick.issued, b.index, b.lastGrant, lastBusWinner));
      ready.remove(winner);
      start(winner, winner.pick);
    }
  }

  private static double rank(
      Arbiter arbiter, double issued, int index, double lastGrant, int lastWinner) {
    return switch ((StandardArbiter) arbiter) {
      case FIFO -> issued;
      case RANDOM -> 0;
      case ROUND_ROBIN -> index > lastWinner ? index : index + 1000;
      case FIXED_PRIORITY -> index;
      case LEAST_RECENTLY_GRANTED -> lastGrant;
    };
  }

  private <T> T best(List<T> contenders, ToDoubleFunction<T> rank) {
    Collections.shuffle(contenders, random);
    return Collections.min(contenders, Comparator.comparingDouble(rank));
  }

  private void start(Bank bank, Request request) {
    request.ends = now + system.service(request.owner.group, bank.group).sample(random);
    request.owner.last = bank.index;
    request.owner.lastGrant = now;
    bank.lastWinner = request.owner.index;
    bank.lastGrant = now;
    lastBusWinner = bank.index;
    sums.granted(now - request.issued);
  }

  private void conclude(Request request) {
    if (request.ends <= now) {
      requests.remove(request);
      sums.completed(request.owner.index);
      if (--request.owner.open == 0) {
        sums.responded(now - request.issued);
        think(request.owner);
      }
    } else if (request.waits() && system.resubmission() == StandardResubmission.RANDOM) {
      request.module = target(request.owner);
    } else if (request.waits() && system.resubmission() == StandardResubmission.DISCARD) {
      requests.remove(request);
      request.owner.open--;
      think(request.owner);
    }
  }

  private int target(Processor processor) {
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
