package org.contend.hardware;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;

/** The engine's figures, under the names that the naive simulator gives its own. */
final class NaiveFigures {
  private static final List<Metric> OF_THE_SYSTEM =
      List.of(
          Metric.THROUGHPUT,
          Metric.BANDWIDTH,
          Metric.WAIT,
          Metric.RESPONSE,
          Metric.QUEUE_LENGTH,
          Metric.PROCESSING_POWER,
          Metric.PROCESSOR_UTILIZATION,
          Metric.MEMORY_UTILIZATION,
          Metric.ACCEPTANCE,
          Metric.MISS_RATE);

  private NaiveFigures() {}

  static Map<String, Estimate> of(SimulationResult result) {
    Figures<Estimate> all = result.figures();
    Map<String, Estimate> figures = new TreeMap<>();
    OF_THE_SYSTEM.stream()
        .filter(all.metrics()::containsKey)
        .forEach(metric -> figures.put(metric.label(), result.get(metric)));
    figures.put("throughput of processor 0", all.processors().get(0).get(Metric.THROUGHPUT));
    figures.put("queue_length of module 0", all.modules().get(0).get(Metric.QUEUE_LENGTH));
    figures.put("share of empty queues", result.queueDistribution().get(0).share());
    figures.put("share of waits of 0", result.waitDistribution().get(0).share());
    for (int stage = 1; stage <= all.stages().size(); stage++) {
      String place = " at stage " + stage;
      all.stages().get(stage - 1).forEach((metric, it) -> figures.put(metric.label() + place, it));
    }
    return figures;
  }
}
