package org.contend.hardware;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;
import org.contend.core.policy.StandardResubmission;
import org.contend.hardware.machine.arbiter.Arbiters;

/** The naive simulator's statistics, straight from the definitions of the metrics. */
final class NaiveSums {
  private final NaiveMachine machine;
  private final int transit;
  private final double[] bids;
  private final double[] lostBids;
  private final double[] heldBids;
  private double thinking;
  private double unhindered;
  private double waiting;
  private double waitingAtFirstModule;
  private double busy;
  private double emptyQueues;
  private double accesses;
  private double misses;
  private long issues;
  private long grants;
  private double waits;
  private double immediateGrants;
  private double completions;
  private double completionsOfFirstProcessor;
  private double responses;
  private double responseTime;

  NaiveSums(NaiveMachine machine, NaiveInterconnect interconnect) {
    this.machine = machine;
    transit = interconnect.transit();
    bids = new double[interconnect.stages()];
    lostBids = new double[bids.length];
    heldBids = new double[bids.length];
    waits = -unfinished(false);
    responseTime = -unfinished(true);
  }

  /** The waiting so far of the requests, or the forks, whose waits count in part at an edge. */
  private double unfinished(boolean onceAFork) {
    if (!Arbiters.mayStarve(machine.system)
        || machine.system.resubmission() == StandardResubmission.DISCARD) {
      return 0;
    }
    Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    return machine.requests.stream()
        .filter(request -> !request.isGranted() && counted.add(onceAFork ? request.fork : request))
        .mapToDouble(request -> Math.max(0, machine.now - request.issued - transit))
        .sum();
  }

  void spend(double time) {
    BitSet hindered = new BitSet();
    BitSet queued = new BitSet();
    for (NaiveMachine.Request request : machine.requests) {
      if (request.isGranted()) {
        busy += request.served ? 0 : time;
      } else if (request.issued + transit <= machine.now) {
        hindered.set(request.owner.index);
        queued.set(request.module);
        waiting += time;
        waitingAtFirstModule += request.module == 0 ? time : 0;
      }
    }
    for (NaiveMachine.Processor processor : machine.processors) {
      thinking += processor.thinks() ? time : 0;
      processor.thought += processor.thinks() ? time : 0;
      processor.hindered += hindered.get(processor.index) ? time : 0;
    }
    unhindered += time * (machine.processors.size() - hindered.cardinality());
    emptyQueues += time * (machine.banks.size() - queued.cardinality());
  }

  void accessed(NaiveMachine.Processor processor) {
    accesses += processor.step.accesses();
    misses += processor.step.misses();
    processor.accesses += processor.step.accesses();
    processor.misses += processor.step.misses();
  }

  void issued() {
    issues++;
  }

  void bid(int stage, int bidders, int winners, int crossing) {
    bids[stage - 1] += bidders;
    lostBids[stage - 1] += bidders - crossing;
    heldBids[stage - 1] += winners - crossing;
  }

  void granted(double sinceIssue) {
    grants++;
    waits += sinceIssue - transit;
    immediateGrants += sinceIssue == transit ? 1 : 0;
  }

  void completed(int processor) {
    completions++;
    completionsOfFirstProcessor += processor == 0 ? 1 : 0;
  }

  void responded(double response) {
    responses++;
    responseTime += response;
  }

  long issuesAndGrants() {
    return issues + grants;
  }

  Map<String, Double> metrics(double time) {
    int modules = machine.banks.size();
    Map<String, Double> metrics = new HashMap<>();
    metrics.put("throughput", completions / time);
    metrics.put("bandwidth", busy / time);
    metrics.put("wait", (waits + unfinished(false)) / grants);
    metrics.put("response", (responseTime + unfinished(true)) / responses);
    metrics.put("queue_length", waiting / time / modules);
    metrics.put("processing_power", thinking / time);
    metrics.put("processor_utilization", unhindered / time / machine.processors.size());
    int ports = machine.banks.stream().mapToInt(bank -> bank.rules.ports()).sum();
    metrics.put("memory_utilization", busy / time / ports);

    if (machine.system.isClocked()) {
      metrics.put("acceptance", grants / (grants + waiting));
    }
    if (accesses > 0) {
      metrics.put("miss_rate", misses / accesses);
    }
    metrics.put("throughput of processor 0", completionsOfFirstProcessor / time);
    metrics.put("queue_length of module 0", waitingAtFirstModule / time);
    metrics.put("share of empty queues", emptyQueues / time / modules);
    metrics.put("share of waits of 0", immediateGrants / grants);
    for (int stage = 0; stage < bids.length; stage++) {
      metrics.put("bids_lost at stage " + (stage + 1), lostBids[stage] / bids[stage]);
      metrics.put("bids_held at stage " + (stage + 1), heldBids[stage] / bids[stage]);
    }
    return metrics;
  }

  /** The mean of each metric over so many independent runs, with Student's interval. */
  static Map<String, Estimate> estimate(
      int runs, double confidence, IntFunction<Map<String, Double>> run) {
    Map<String, SummaryStatistics> samples = new HashMap<>();
    IntStream.range(0, runs)
        .parallel()
        .mapToObj(run)
        .forEachOrdered(
            metrics ->
                metrics.forEach(
                    (name, value) ->
                        samples
                            .computeIfAbsent(name, key -> new SummaryStatistics())
                            .addValue(value)));
    double factor = Intervals.studentFactor(confidence, runs - 1) / Math.sqrt(runs);
    Map<String, Estimate> estimates = new HashMap<>();
    samples.forEach(
        (name, values) ->
            estimates.put(
                name, new Estimate(values.getMean(), factor * values.getStandardDeviation())));
    return estimates;
  }
}
