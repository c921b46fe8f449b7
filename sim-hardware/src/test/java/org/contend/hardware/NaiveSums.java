package org.contend.hardware;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;

/** The naive simulator's statistics, straight from the definitions of the metrics. */
final class NaiveSums {
  private double thinking;
  private double unhindered;
  private double waitingAtFirstModule;
  private double busy;
  private double emptyQueues;
  private double grants;
  private double waits;
  private double immediateGrants;
  private double completions;
  private double completionsOfFirstProcessor;
  private double responses;
  private double responseTime;

  void spend(double time, int processors, int modules, List<NaiveSimulator.Request> requests) {
    BitSet open = new BitSet();
    BitSet stalled = new BitSet();
    BitSet queued = new BitSet();
    for (NaiveSimulator.Request request : requests) {
      open.set(request.owner.index);
      if (request.waits()) {
        stalled.set(request.owner.index);
        queued.set(request.module);
        waitingAtFirstModule += request.module == 0 ? time : 0;
      } else {
        busy += time;
      }
    }
    thinking += time * (processors - open.cardinality());
    unhindered += time * (processors - stalled.cardinality());
    emptyQueues += time * (modules - queued.cardinality());
  }

  void granted(double wait) {
    grants++;
    waits += wait;
    immediateGrants += wait == 0 ? 1 : 0;
  }

  void completed(int processor) {
    completions++;
    completionsOfFirstProcessor += processor == 0 ? 1 : 0;
  }

  void responded(double response) {
    responses++;
    responseTime += response;
  }

  Map<String, Double> metrics(double time, int processors, int modules) {
    return Map.of(
        "throughput", completions / time,
        "bandwidth", busy / time,
        "wait", waits / grants,
        "response", responseTime / responses,
        "processing_power", thinking / time,
        "processor_utilization", unhindered / time / processors,
        "throughput of processor 0", completionsOfFirstProcessor / time,
        "queue_length of module 0", waitingAtFirstModule / time,
        "share of empty queues", emptyQueues / time / modules,
        "share of waits of 0", immediateGrants / grants);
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
