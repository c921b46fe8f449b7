package org.contend.hardware;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The naive simulator's statistics, straight from the definitions of the metrics. */
final class NaiveSums {
  private final Map<String, Double> sums = new HashMap<>();

  void clear() {
    sums.clear();
  }

  void spend(
      double time,
      List<NaiveSimulator.Processor> processors,
      List<NaiveSimulator.Bank> banks,
      List<NaiveSimulator.Request> requests) {
    BitSet open = new BitSet();
    BitSet stalled = new BitSet();
    int[] waiting = new int[banks.size()];
    for (NaiveSimulator.Request request : requests) {
      open.set(request.owner.index);
      if (request.waits()) {
        stalled.set(request.owner.index);
        waiting[request.module]++;
      }
    }
    int allWaiting = Arrays.stream(waiting).sum();
    add("thinking", time * (processors.size() - open.cardinality()));
    add("unhindered", time * (processors.size() - stalled.cardinality()));
    add("waiting", time * allWaiting);
    add("waiting at module 0", time * waiting[0]);
    add("busy", time * (requests.size() - allWaiting));
    add("empty queues", time * Arrays.stream(waiting).filter(length -> length == 0).count());
  }

  void granted(double wait) {
    add("grants", 1);
    add("waits", wait);
    add("immediate grants", wait == 0 ? 1 : 0);
  }

  void completed(int processor) {
    add("completions", 1);
    add("completions of processor 0", processor == 0 ? 1 : 0);
  }

  void responded(double response) {
    add("responses", 1);
    add("response time", response);
  }

  Map<String, Double> metrics(double time, int processors, int modules) {
    return Map.of(
        "throughput", sum("completions") / time,
        "bandwidth", sum("busy") / time,
        "wait", sum("waits") / sum("grants"),
        "response", sum("response time") / sum("responses"),
        "processing_power", sum("thinking") / time,
        "processor_utilization", sum("unhindered") / time / processors,
        "throughput of processor 0", sum("completions of processor 0") / time,
        "queue_length of module 0", sum("waiting at module 0") / time,
        "share of empty queues", sum("empty queues") / time / modules,
        "share of waits of 0", sum("immediate grants") / sum("grants"));
  }

  private void add(String name, double amount) {
    sums.merge(name, amount, Double::sum);
  }

  private double sum(String name) {
    return sums.getOrDefault(name, 0.0);
  }
}
