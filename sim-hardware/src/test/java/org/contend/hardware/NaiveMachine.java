package org.contend.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Everything that the naive simulator knows, as plain objects in plain lists. */
final class NaiveMachine {
  static final double NEVER = Double.POSITIVE_INFINITY;

  final Multiprocessor system;
  final Random random;
  final List<Processor> processors = new ArrayList<>();
  final List<Bank> banks = new ArrayList<>();

  /** Those in flight, in the order of their issue. */
  final List<Request> requests = new ArrayList<>();

  NaiveSums sums;
  double now;

  /** Whether any choice so far was left to chance, and could have changed what follows. */
  boolean hasTied;

  static final class Processor {
    int index;
    int group;
    int member;
    ProcessorGroup rules;
    int last;
    List<Integer> planned = List.of();
    long sent;
    NaiveReplay replay;
    NaiveReplay.Step step;
    long accesses;
    long misses;
    double end;
    double hindered;
    double thought;
    boolean finished;
    double wakes = NEVER;
    double lastGrant = -1;

    /** One entry for each slot in use, with those parts of its fork that have had no reply. */
    final List<List<Request>> inFlight = new ArrayList<>();

    boolean thinks() {
      return wakes < NEVER;
    }
  }

  static final class Bank {
    int index;
    int group;
    MemoryGroup rules;
    int busyPorts;
    int lastWinner = -1;
    double lastGrant = -1;

    boolean hasFreePort() {
      return busyPorts < rules.ports();
    }
  }

  static final class Request {
    Processor owner;
    List<Request> fork;
    boolean single;
    int module;
    double issued;

    /** The first cycle in which it may bid, after a hop or a back-off. */
    double ready;

    /** The stage of a network at which it last lost, or in whose FIFO it is; otherwise 0. */
    int stage;

    int refusals;
    boolean served;
    double ends = NEVER;
    double replies = NEVER;

    boolean isGranted() {
      return ends < NEVER;
    }
  }

  /** A contender as an arbiter sees it: a processor, a module or the input of a switch. */
  record Bid(Request request, int requester, double lastGrant) {}

  NaiveMachine(Multiprocessor system, long seed) {
    this.system = system;
    random = new Random(new SplittableRandom(seed).nextLong());
    for (int group = 0; group < system.memoryGroups().size(); group++) {
      for (int i = 0; i < system.memoryGroups().get(group).count(); i++) {
        Bank bank = new Bank();
        bank.index = banks.size();
        bank.group = group;
        bank.rules = system.memoryGroups().get(group);
        banks.add(bank);
      }
    }
    for (int group = 0; group < system.processorGroups().size(); group++) {
      for (int i = 0; i < system.processorGroups().get(group).count(); i++) {
        Processor processor = new Processor();
        processor.index = processors.size();
        processor.group = group;
        processor.member = i;
        processor.rules = system.processorGroups().get(group);
        processors.add(processor);
      }
    }
  }

  boolean canBid(Request request) {
    return !request.isGranted() && request.ready <= now;
  }

  Bid choose(Arbiter arbiter, List<Bid> bids, int lastWinner) {
    if (bids.size() == 1) {
      return bids.get(0);
    }
    Collections.shuffle(bids, random);
    if (arbiter instanceof CustomArbiter custom) {
      Bid chosen = bids.get(custom.choose(new Shown(bids, lastWinner), random));
      // A plug-in cannot tell apart two forks that one processor issued at one time.
      for (Bid bid : bids) {
        hasTied |=
            bid.requester == chosen.requester
                && bid.request.issued == chosen.request.issued
                && bid.request.fork != chosen.request.fork
                && !(bid.request.single && chosen.request.single);
      }
      return chosen;
    }
    ToDoubleFunction<Bid> rank =
        bid ->
            switch ((StandardArbiter) arbiter) {
              case FIFO -> bid.request.issued;
              case RANDOM -> 0;
              case ROUND_ROBIN -> bid.requester > lastWinner ? bid.requester : bid.requester + 1e6;
              case FIXED_PRIORITY -> bid.requester;
              case LEAST_RECENTLY_GRANTED -> bid.lastGrant;
            };
    Bid winner = Collections.min(bids, Comparator.comparingDouble(rank));
    boolean inOrder = arbiter != StandardArbiter.RANDOM;
    for (Bid bid : bids) {
      if (inOrder
          && bid.requester == winner.requester
          && bid.request.issued < winner.request.issued) {
        winner = bid;
      }
    }
    for (Bid bid : bids) {
      boolean ownRequest = bid.requester == winner.requester;
      boolean inTurn =
          inOrder
              && (bid.request.issued != winner.request.issued
                  || (bid.request.single && winner.request.single));
      hasTied |=
          rank.applyAsDouble(bid) == rank.applyAsDouble(winner)
              && !(ownRequest && (inTurn || areAlike(bid, winner)));
    }
    return winner;
  }

  /**
   * Whether it makes no difference which of one requester's two bids wins. A bus may ask for their
   * age, and a policy for their refusals.
   */
  private boolean areAlike(Bid one, Bid other) {
    return one.request.fork == other.request.fork
        || (one.request.single
            && other.request.single
            && system.buses().isEmpty()
            && system.resubmission() == StandardResubmission.SAME_MODULE);
  }

  void grant(Request request) {
    Bank bank = banks.get(request.module);
    request.ends = now + system.service(request.owner.group, bank.group).sample(random);
    request.replies = request.ends + system.latency(request.owner.group, bank.group).sample(random);
    request.owner.last = bank.index;
    bank.busyPorts++;
    sums.granted(now - request.issued);
  }

  private record Shown(List<Bid> bids, int lastWinner) implements Contenders {
    @Override
    public int size() {
      return bids.size();
    }

    @Override
    public int requester(int position) {
      return bids.get(position).requester;
    }

    @Override
    public double issueTime(int position) {
      return bids.get(position).request.issued;
    }

    @Override
    public double lastGrantTime(int position) {
      return bids.get(position).lastGrant;
    }
  }
}
