package org.contend.hardware;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contend.core.access.TraceAccess;
import org.contend.core.metric.Metric;
import org.contend.core.policy.BlockedRequest;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.run.Timeline.Activity;
import org.contend.core.system.Interconnect;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.NaiveMachine.Processor;
import org.contend.hardware.NaiveMachine.Request;

/**
 * The rules of a cycle, followed to the letter: scan everything, in every cycle in which something
 * can happen. It shares no code with the engine.
 */
final class NaiveSimulator {
  private final Multiprocessor system;
  private final NaiveMachine machine;
  private final NaiveInterconnect interconnect;
  private final NaiveTargets targets;
  private final boolean overlaps;

  /** What a request does, and where; the stage is 0 outside a network. */
  record Sighting(int processor, Activity activity, int module, int stage) {}

  NaiveSimulator(Multiprocessor system, long seed) {
    this(system, system, seed);
  }

  /** A system whose processors issue the same steps as they do in another. */
  NaiveSimulator(Multiprocessor system, Multiprocessor replayed, long seed) {
    this.system = system;
    overlaps = system.processorGroups().stream().anyMatch(group -> group.outstanding() > 1);
    machine = new NaiveMachine(system, seed);
    interconnect =
        system.interconnect() instanceof Interconnect.Butterfly
            ? new NaiveButterfly(machine)
            : new NaiveCrossbar(machine);
    targets = new NaiveTargets(machine, replayed);
    machine.sums = new NaiveSums(machine, interconnect);
  }

  /**
   * The metrics of the cycles that follow the warm-up, by name. A further call goes on from there.
   */
  Map<String, Double> run(double warmup, double cycles) {
    advanceTo(machine.now + warmup, () -> {});
    machine.sums = new NaiveSums(machine, interconnect);
    advanceTo(machine.now + cycles, () -> {});
    return machine.sums.metrics(cycles);
  }

  /** Plays traces that stop, and returns the time of the last reply. */
  double runToCompletion() {
    while (!machine.requests.isEmpty() || machine.processors.stream().anyMatch(p -> !p.finished)) {
      advanceTo(machine.now + 100, () -> {});
    }
    return machine.processors.stream().mapToDouble(processor -> processor.end).max().orElseThrow();
  }

  /** After that, the figures of a group over its own time. */
  Map<Metric, Double> figuresOf(int group) {
    List<Processor> own = machine.processors.stream().filter(it -> it.group == group).toList();
    DoubleSummaryStatistics ends = own.stream().mapToDouble(it -> it.end).summaryStatistics();
    Map<Metric, Double> figures =
        new HashMap<>(
            Map.of(
                Metric.COMPLETION_TIME,
                ends.getMax(),
                Metric.PROCESSING_POWER,
                own.stream().mapToDouble(it -> it.thought).sum() / ends.getMax(),
                Metric.PROCESSOR_UTILIZATION,
                1 - own.stream().mapToDouble(it -> it.hindered).sum() / ends.getSum()));
    if (system.processorGroups().get(group).cache().isPresent()) {
      figures.put(
          Metric.MISS_RATE,
          own.stream().mapToDouble(it -> it.misses).sum()
              / own.stream().mapToDouble(it -> it.accesses).sum());
    }
    return figures;
  }

  /** Runs one more cycle, and returns what each request in flight did in it. */
  List<Sighting> watchCycle() {
    List<Sighting> seen = new ArrayList<>();
    advanceTo(
        machine.now + 1,
        () -> {
          seen.clear();
          machine.requests.forEach(request -> seen.add(sighting(request)));
        });
    return seen;
  }

  /** Whether an arbiter has had to toss a coin. */
  boolean hasTied() {
    return machine.hasTied;
  }

  private void advanceTo(double end, Runnable afterStep) {
    while (machine.now < end) {
      long issuedAndGranted = machine.sums.issuesAndGrants();
      machine.processors.forEach(this::thinkUnlessStalled);
      machine.processors.forEach(this::issue);
      interconnect.move();
      afterStep.run();
      List<Request> losers =
          system.resubmission() == StandardResubmission.SAME_MODULE
              ? List.of()
              : machine.requests.stream().filter(machine::canBid).toList();
      double next = Math.min(end, nextStep(machine.sums.issuesAndGrants() > issuedAndGranted));
      machine.sums.spend(next - machine.now);
      machine.now = next;
      losers.forEach(this::resubmit);
      for (int i = machine.requests.size() - 1; i >= 0; i--) {
        conclude(machine.requests.get(i));
      }
    }
  }

  /** An issue or a grant can free a port: for the next cycle or, without a clock, at once. */
  private double nextStep(boolean portsMayBeFree) {
    if (system.resubmission() != StandardResubmission.SAME_MODULE || interconnect.stages() > 0) {
      return machine.now + 1;
    }
    if (portsMayBeFree && overlaps) {
      return system.isClocked() ? machine.now + 1 : machine.now;
    }
    double next = NaiveMachine.NEVER;
    for (Processor processor : machine.processors) {
      next = Math.min(next, processor.wakes);
    }
    for (Request request : machine.requests) {
      next = Math.min(next, request.served ? request.replies : request.ends);
    }
    return next;
  }

  private void thinkUnlessStalled(Processor processor) {
    if (!processor.thinks()
        && !processor.finished
        && processor.inFlight.size() < processor.rules.outstanding()
        && interconnect.isOpenTo(processor)) {
      targets.plan(processor);
    }
  }

  private void issue(Processor processor) {
    if (processor.wakes > machine.now) {
      return;
    }
    processor.wakes = NaiveMachine.NEVER;
    if (processor.rules.cache().isPresent()) {
      machine.sums.accessed(processor);
    }
    if (processor.planned.isEmpty()) {
      processor.end = machine.now;
      targets.plan(processor);
      issue(processor);
      return;
    }
    List<Request> fork = new ArrayList<>();
    for (int module : processor.planned) {
      Request request = new Request();
      request.owner = processor;
      request.fork = fork;
      request.single = processor.planned.size() == 1;
      request.module = module;
      request.issued = machine.now;
      fork.add(request);
      machine.requests.add(request);
      machine.sums.issued();
      interconnect.accept(request);
    }
    processor.inFlight.add(fork);
    boolean queued = processor.rules.port() == ProcessorGroup.Port.QUEUED;
    if (queued && processor.rules.access() instanceof TraceAccess trace && trace.isStamped()) {
      thinkUnlessStalled(processor);
      issue(processor);
    }
  }

  private void conclude(Request request) {
    if (!request.served && request.ends <= machine.now) {
      request.served = true;
      machine.banks.get(request.module).busyPorts--;
      machine.sums.completed(request.owner.index);
    }
    if (request.replies <= machine.now) {
      request.owner.end = machine.now;
      remove(request);
      if (request.fork.isEmpty()) {
        machine.sums.responded(machine.now - request.issued);
      }
    }
  }

  private void remove(Request request) {
    machine.requests.remove(request);
    request.fork.remove(request);
    request.owner.inFlight.removeIf(List::isEmpty);
  }

  private void resubmit(Request request) {
    request.refusals++;
    if (system.resubmission() instanceof CustomResubmission custom) {
      custom.retry(new Loser(request), machine.random);
    } else if (system.resubmission() == StandardResubmission.RANDOM) {
      new Loser(request).redraw();
    } else {
      new Loser(request).discard();
    }
  }

  private Sighting sighting(Request request) {
    int processor = request.owner.index;
    if (request.isGranted()) {
      Activity activity = request.served ? Activity.RETURNING : Activity.SERVED;
      return new Sighting(processor, activity, request.module, 0);
    }
    return request.ready > machine.now && interconnect.transit() > 0
        ? new Sighting(processor, Activity.CROSSING, request.module, request.stage - 1)
        : new Sighting(processor, Activity.WAITING, request.module, request.stage);
  }

  private final class Loser implements BlockedRequest {
    private final Request request;

    Loser(Request request) {
      this.request = request;
    }

    @Override
    public int processor() {
      return request.owner.index;
    }

    @Override
    public int module() {
      return request.module;
    }

    @Override
    public int refusals() {
      return request.refusals;
    }

    @Override
    public void backOff(long cycles) {
      request.ready = machine.now + cycles;
    }

    @Override
    public void redraw() {
      request.module = targets.drawModule(request.owner);
    }

    @Override
    public void discard() {
      remove(request);
    }
  }
}
