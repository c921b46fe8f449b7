package org.contend.analytic.frame;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.contend.core.metric.Metric;

/** Turns a system's totals in each cycle into the metrics of a transient. */
public final class TransientSeries {
  private final int modules;
  private final Map<Metric, List<Double>> byCycle = new EnumMap<>(Metric.class);

  public TransientSeries(int modules) {
    this.modules = modules;
  }

  public void add(double arrivals, double completions, double waiting, double busy) {
    add(Metric.THROUGHPUT, completions);
    add(Metric.QUEUE_LENGTH, Math.max(0, waiting) / modules);
    add(Metric.MEMORY_UTILIZATION, busy / modules);
    add(Metric.ARRIVALS, arrivals / modules);
  }

  private void add(Metric metric, double value) {
    byCycle.computeIfAbsent(metric, unused -> new ArrayList<>()).add(value);
  }

  public Map<Metric, List<Double>> byCycle() {
    return byCycle;
  }
}
