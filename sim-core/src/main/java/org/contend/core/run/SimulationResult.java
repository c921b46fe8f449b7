package org.contend.core.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.part.Internal;

/**
 * What a simulation measured. A transient fills {@code byCycle} and leaves the figures empty.
 *
 * @param requests measured requests, over all replications
 * @param replications how many independent runs were measured
 * @param cycles the measured length of each; the mean length where traces run to completion
 * @param warmup cycles left out after each start-up
 * @param converged false where the figures are not settled or not precise enough; a warning says
 *     why
 * @param figures the metrics, of the system and its parts
 * @param waitDistribution the share of requests by wait
 * @param queueDistribution the share of time by the number of requests waiting at a module
 * @param byCycle each metric of a transient, from cycle 0
 * @param starved processors that had a request waiting and were never granted one
 * @param warnings what the user should know before trusting the figures
 * @param samples independent samples of each system metric, whose mean is the estimate, for {@link
 *     Intervals#pairedDifference}; none for percentiles
 */
public record SimulationResult(
    long requests,
    int replications,
    double cycles,
    double warmup,
    boolean converged,
    Figures<Estimate> figures,
    List<Bin> waitDistribution,
    List<Bin> queueDistribution,
    Map<Metric, List<Estimate>> byCycle,
    List<Integer> starved,
    List<String> warnings,
    Map<Metric, List<Double>> samples) {

  public SimulationResult {
    waitDistribution = List.copyOf(waitDistribution);
    queueDistribution = List.copyOf(queueDistribution);
    byCycle = Metric.ordered(byCycle);
    starved = List.copyOf(starved);
    warnings = List.copyOf(warnings);
    samples = Metric.ordered(samples);
  }

  /** The same result, with these warnings before its own. */
  @Internal
  public SimulationResult withWarnings(List<String> more) {
    List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
    return new SimulationResult(
        requests,
        replications,
        cycles,
        warmup,
        converged,
        figures,
        waitDistribution,
        queueDistribution,
        byCycle,
        starved,
        all,
        samples);
  }

  /** The whole system's figure; throws {@link java.util.NoSuchElementException} if absent. */
  public Estimate get(Metric metric) {
    return figures.get(metric);
  }
}
