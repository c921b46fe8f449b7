package org.contend.analytic.frame;

import org.contend.analytic.Solution;
import org.contend.core.distribution.Distribution;
import org.contend.core.metric.Metric;

/**
 * The features of a system, and of a model's answer, that tell how good the answer is. The limits
 * that models put on them come from the model-accuracy studies: outside its weak spots, a model's
 * throughput was within 5% of simulation.
 *
 * @param processors N
 * @param modules M
 * @param serviceCv the largest coefficient of variation of a service time
 * @param serviceRatio the longest mean service time over the shortest
 * @param skew the largest share of any module, as a multiple of an even share
 * @param utilization the share of the modules, or of the buses if they are fewer, that is busy
 * @param stalled the share of time that a processor has a request waiting
 */
public record OperatingPoint(
    int processors,
    int modules,
    double serviceCv,
    double serviceRatio,
    double skew,
    double utilization,
    double stalled) {
  public static OperatingPoint of(SystemView view, Solution solution) {
    Traffic traffic = view.traffic();
    double cv = 0;
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    double share = 0;
    for (int source = 0; source < traffic.sources().size(); source++) {
      for (int sink = 0; sink < traffic.sinks().size(); sink++) {
        Distribution service = traffic.service(source, sink);
        cv = Math.max(cv, Math.sqrt(service.variance()) / service.mean());
        longest = Math.max(longest, service.mean());
        shortest = Math.min(shortest, service.mean());
        share = Math.max(share, traffic.chance(source, sink));
      }
    }
    return new OperatingPoint(
        view.processors(),
        view.modules(),
        cv,
        longest / shortest,
        share * view.modules(),
        solution.get(Metric.BANDWIDTH) / view.paths(),
        1 - solution.get(Metric.PROCESSOR_UTILIZATION));
  }

  /** A model that overstates waits cannot lose more throughput than the time it has stalled. */
  public boolean hasConflicts() {
    return stalled > 0.05;
  }
}
