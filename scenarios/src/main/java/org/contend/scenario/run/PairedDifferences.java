package org.contend.scenario.run;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** Nearer to 0 than so many half-widths, a baseline leaves even a ratio's size in doubt. */
  private static final double CLEAR_OF_ZERO = 2;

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
      Optional<Sampled> own = Sampled.of(point, metric);
      Optional<Sampled> reference = Sampled.of(baseline, metric);
      if (own.isPresent() && reference.isPresent()) {
        changes.put(metric, change(own.get(), reference.get(), confidence));
      }
    }
    return changes;
  }

  /**
   * The ratio R = a / b gets the half-width H(a − R b) / (b − H(b)), where H is the half-width of a
   * figure. That is the delta method's with b at the low end of its interval, and always takes in
   * Fieller's (1954) interval, which is not symmetric.
   */
  static Difference.Change change(Sampled own, Sampled baseline, double confidence) {
    Estimate base = baseline.estimate();
    double ratioHalfWidth = Double.POSITIVE_INFINITY;
    if (base.mean() > CLEAR_OF_ZERO * base.halfWidth()) {
      Sampled scaled = baseline.times(own.sampleMean() / baseline.sampleMean());
      ratioHalfWidth = own.minus(scaled, confidence).halfWidth() / base.lower();
    }
    return Difference.Change.from(base.mean(), own.minus(baseline, confidence), ratioHalfWidth);
  }

  /** A figure and the samples behind it. */
  record Sampled(Estimate estimate, List<Double> samples) {

    static Optional<Sampled> of(PointResult point, Metric metric) {
      return point
          .simulation()
          .map(run -> run.samples().get(metric))
          .filter(samples -> !samples.isEmpty())
          .flatMap(samples -> point.simulated(metric).map(figure -> new Sampled(figure, samples)));
    }

    private double sampleMean() {
      return samples.stream().reduce(0.0, Double::sum) / samples.size();
    }

    private Sampled times(double factor) {
      return new Sampled(
          new Estimate(factor * estimate.mean(), Math.abs(factor) * estimate.halfWidth()),
          samples.stream().map(sample -> factor * sample).toList());
    }

    private Estimate minus(Sampled other, double confidence) {
      Estimate paired = Intervals.pairedDifference(beside(other), other.beside(this), confidence);
      if (!paired.hasInterval()) {
        return paired;
      }
      // Pairing cancels the noise that the samples show, but not what either run may have missed.
      // Differences that never varied say nothing of that at all.
      double missed =
          paired.halfWidth() == 0
              ? Math.max(estimate.halfWidth(), other.estimate.halfWidth())
              : Math.max(beyondSamples(confidence), other.beyondSamples(confidence));
      return new Estimate(paired.mean(), paired.halfWidth() + missed);
    }

    /** An exact figure has few samples, and must not take degrees of freedom from the other. */
    private List<Double> beside(Sampled other) {
      return estimate.halfWidth() == 0
          ? Collections.nCopies(other.samples.size(), samples.get(0))
          : samples;
    }

    /** By how much the interval is wider than its samples make it, as for rare events. */
    private double beyondSamples(double confidence) {
      List<Double> zeros = Collections.nCopies(samples.size(), 0.0);
      double spread = Intervals.pairedDifference(samples, zeros, confidence).halfWidth();
      return Math.max(0, estimate.halfWidth() - spread);
    }
  }
}
