package org.contend.hardware;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;

/**
 * The rules of a cycle, followed to the letter: scan everything, every cycle. It shares no code
 * with the engine.
 */
final class NaiveSimulator {
  private final Multiprocessor system;
  private final Random random;
  private final List<Processor> processors = new ArrayList<>();
  private final List<Bank> banks = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();
  private final NaiveSums sums = new NaiveSums();
  private int lastBusWinner = -1;
  private double now;

  static final class Processor {
    int index;
    int group;
    int last;
    int planned;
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
        processors.add(processor);
        think(processor);
      }
    }
  }

  /** The metrics of one run, by name. */
  Map<String, Double> run(double warmup, double cycles) {
    advanceTo(warmup);
    sums.clear();
    advanceTo(warmup + cycles);
    return sums.metrics(cycles, processors.size(), banks.size());
  }

  private void advanceTo(double end) {
    while (now < end) {
      processors.forEach(this::issue);
      arbitrate();
      double next = system.isClocked() ? now + 1 : Math.min(end, nextEvent());
      sums.spend(next - now, processors, banks, requests);
      now = next;
      for (Request request : List.copyOf(requests)) {
        conclude(request);
      }
    }
  }

  private double nextEvent() {
    return Math.min(
        processors.stream().mapToDouble(processor -> processor.wakes).min().orElseThrow(),
        requests.stream().mapToDouble(request -> request.ends).min().orElse(Double.MAX_VALUE));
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
    }
  }

  private void arbitrate() {
    List<Bank> ready = new ArrayList<>();
    int freeBuses = system.buses().orElse(banks.size());
    for (Bank bank : banks) {
      List<Request> here = new ArrayList<>(requests);
      here.removeIf(request -> request.module != bank.index);
      if (!here.stream().allMatch(Request::waits)) {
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
      if (requests.stream().noneMatch(other -> other.owner == request.owner)) {
        sums.responded(now - request.issued);
        think(request.owner);
      }
    } else if (request.waits() && system.resubmission() == StandardResubmission.RANDOM) {
      request.module = target(request.owner);
    } else if (request.waits() && system.resubmission() == StandardResubmission.DISCARD) {
      requests.remove(request);
      think(request.owner);
    }
  }

  private int target(Processor processor) {
    double[] weights = new double[banks.size()];
    Arrays.setAll(weights, module -> weight(processor, banks.get(module)));
    double left = random.nextDouble() * Arrays.stream(weights).sum();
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
