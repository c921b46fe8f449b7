package org.contend.scenario.run;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;
import org.contend.core.metric.Metric;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.Difference;
import org.contend.scenario.results.PointList;
import org.contend.scenario.results.PointResult;

/** Gives each point of a scenario that compares its difference from its baseline. */
final class PairedDifferences {

  private PairedDifferences() {}

  static void add(Scenario scenario, PointList results, int threads) {
    if (scenario.comparison().isEmpty()) {
      return;
    }
    Object baselineValue = scenario.comparison().get().baseline();
    List<Integer> compared =
        IntStream.range(0, results.size())
            .filter(index -> scenario.baselineOf(index).isPresent())
            .boxed()
            .toList();
    PointScheduler.forEach(
        compared,
        threads,
        (index, unused) -> {
          PointResult point = results.get(index);
          PointResult baseline = results.get(scenario.baselineOf(index).orElseThrow());
          double confidence = scenario.points().get(index).run().confidence();
          Map<Metric, Difference.Change> changes = changes(point, baseline, confidence);
          if (!changes.isEmpty()) {
            results.put(index, point.withDifference(new Difference(baselineValue, changes)));
          }
        });
  }

  private static Map<Metric, Difference.Change> changes(
      PointResult point, PointResult baseline, double confidence) {
    Map<Metric, Difference.Change> changes = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      List<Double> own = samples(point, metric);
      List<Double> reference = samples(baseline, metric);
      if (!own.isEmpty() && !reference.isEmpty()) {
        // An exact figure has few samples, and must not take degrees of freedom from the other.
        Estimate difference =
            Intervals.pairedDifference(
                halfWidth(point, metric) == 0
                    ? Collections.nCopies(reference.size(), own.get(0))
                    : own,
                halfWidth(baseline, metric) == 0
                    ? Collections.nCopies(own.size(), reference.get(0))
                    : reference,
                confidence);
        if (difference.halfWidth() == 0) {
          // Samples that never varied say nothing of what either run did not meet.
          difference =
              new Estimate(
                  difference.mean(),
                  Math.max(halfWidth(point, metric), halfWidth(baseline, metric)));
        }
        double base = baseline.simulated(metric).map(Estimate::mean).orElse(0.0);
        changes.put(metric, Difference.Change.from(base, difference));
      }
    }
    return changes;
  }

  private static double halfWidth(PointResult point, Metric metric) {
    return point.simulated(metric).map(Estimate::halfWidth).orElse(0.0);
  }

  private static List<Double> samples(PointResult point, Metric metric) {
    return point.simulation().map(result -> result.samples().get(metric)).orElse(List.of());
  }
}
