package org.contend.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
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
  private final NaiveTargets targets;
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
    targets = new NaiveTargets(system, banks, random);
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
    processor.planned = targets.next(processor);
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
      request.module = part == 0 ? processor.planned : targets.next(processor);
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
      request.module = targets.next(request.owner);
    } else if (request.waits() && system.resubmission() == StandardResubmission.DISCARD) {
      requests.remove(request);
      request.owner.open--;
      think(request.owner);
    }
  }
}
