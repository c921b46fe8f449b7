package org.contend.hardware.statistics.estimate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.statistics.measure.Histogram;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.SumTable;
import org.contend.hardware.statistics.measure.Tally;

/** The metrics of a system and its parts, estimated from the tallies of its replications. */
public final class RunSummary {
  /** With fewer samples, fitting the controls costs more than they give. */
  private static final int FEWEST_FOR_CONTROLS = 16;

  private static final Map<Metric, Double> PERCENTILES =
      Map.of(Metric.WAIT_P50, 0.5, Metric.WAIT_P95, 0.95, Metric.WAIT_P99, 0.99);

  private final Floorplan plan;
  private final List<Tally> tallies;
  private final Estimator controlled;
  private final Estimator plain;
  private final EmpiricalDistribution waits;
  private final Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
  private final Map<Metric, List<Double>> samples = new EnumMap<>(Metric.class);

  /** {@code withControls} is for runs that are long enough to have seen their rare times. */
  public RunSummary(Floorplan plan, List<Tally> tallies, double confidence, boolean withControls) {
    this.plan = plan;
    this.tallies = tallies;
    plain = new Estimator(tallies.size(), confidence, List.of());
    controlled =
        withControls && tallies.size() >= FEWEST_FOR_CONTROLS
            ? new Estimator(
                tallies.size(),
                confidence,
                List.of(
                    each(tally -> tally.thinkExcess),
                    each(tally -> tally.serviceExcess),
                    each(tally -> tally.targetExcess)))
            : plain;
    waits =
        new EmpiricalDistribution(
            each(tallies, tally -> tally.waits), plan.system().isClocked(), plain);
    estimateWholeSystem(confidence);
  }

  /** The whole system's metrics. */
  public Map<Metric, Estimate> metrics() {
    return metrics;
  }

  /** How many requests were measured. */
  public long requests() {
    return (long) total(tally -> tally.total(RawSum.COMPLETIONS));
  }

  /** How many of the granted requests had to wait. */
  public double conflicts() {
    return waits.weightAbove(0);
  }

  /** The result, with the caller's warnings ahead of those that the figures themselves give. */
  public SimulationResult toResult(double warmup, boolean converged, List<String> warnings) {
    int replications = (int) total(tally -> tally.replications);
    Starvation starvation = new Starvation(plan, tallies, plain);
    return new SimulationResult(
        requests(),
        replications,
        total(tally -> tally.time) / replications,
        warmup,
        converged,
        figures(),
        waits.bins(),
        new EmpiricalDistribution(each(tallies, tally -> tally.queueLengths), true, plain).bins(),
        Map.of(),
        starvation.starved(),
        Stream.concat(warnings.stream(), starvation.warning().stream()).toList(),
        samples);
  }

  private void estimateWholeSystem(double confidence) {
    MetricDefinitions whole =
        new MetricDefinitions(plan, Tally::total, plan.processors(), plan.modules());
    Set<Metric> ratios = EnumSet.range(Metric.THROUGHPUT, Metric.BUS_UTILIZATION);
    if (tallies.stream().allMatch(tally -> tally.completed == tally.replications)) {
      ratios.addAll(List.of(Metric.COMPLETION_TIME, Metric.SLOWDOWN));
    }
    fit(whole.define(ratios))
        .forEach(
            (metric, fit) -> {
              metrics.put(metric, fit.estimate());
              samples.put(metric, fit.samples());
            });
    Fairness.of(tallies, confidence).ifPresent(index -> metrics.put(Metric.FAIRNESS, index));
    if (!waits.isEmpty()) {
      PERCENTILES.forEach((metric, share) -> metrics.put(metric, waits.percentile(share)));
      metrics.put(Metric.WAIT_MAX, Estimate.withoutInterval(waits.maximum()));
    }
  }

  private Figures<Estimate> figures() {
    List<ProcessorGroup> senders = plan.system().processorGroups();
    List<MemoryGroup> servers = plan.system().memoryGroups();
    return new Figures<>(
        metrics,
        rows(
            tally -> tally.processorGroups,
            (row, sums) ->
                new Figures.Group<>(
                    senders.get(row).name(),
                    estimate(
                        new MetricDefinitions(plan, sums, senders.get(row).count(), 0)
                            .ofProcessorGroup()))),
        rows(
            tally -> tally.memoryGroups,
            (row, sums) ->
                new Figures.Group<>(
                    servers.get(row).name(),
                    estimate(
                        new MetricDefinitions(plan, sums, 0, servers.get(row).count())
                            .ofMemoryGroup()))),
        rows(
            tally -> tally.pairs,
            (row, sums) ->
                new Figures.Pair<>(
                    senders.get(row / servers.size()).name(),
                    servers.get(row % servers.size()).name(),
                    estimate(new MetricDefinitions(plan, sums, 0, 0).ofPair()))),
        rows(
            tally -> tally.processors,
            (row, sums) -> estimate(new MetricDefinitions(plan, sums, 1, 0).ofProcessor())),
        rows(
            tally -> tally.modules,
            (row, sums) -> estimate(new MetricDefinitions(plan, sums, 0, 1).ofModule())));
  }

  private <T> List<T> rows(
      Function<Tally, SumTable> accounts, BiFunction<Integer, MetricDefinitions.Sums, T> describe) {
    return IntStream.range(0, accounts.apply(tallies.get(0)).rows())
        .mapToObj(
            row ->
                describe.apply(row, (tally, quantity) -> accounts.apply(tally).get(row, quantity)))
        .toList();
  }

  private Map<Metric, Estimate> estimate(Map<Metric, MetricDefinitions.Ratio> ratios) {
    Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
    fit(ratios).forEach((metric, fit) -> estimates.put(metric, fit.estimate()));
    return estimates;
  }

  private Map<Metric, Estimator.Fit> fit(Map<Metric, MetricDefinitions.Ratio> ratios) {
    Map<Metric, Estimator.Fit> fits = new EnumMap<>(Metric.class);
    ratios.forEach(
        (metric, ratio) ->
            controlled
                .ratio(each(ratio.numerator()), each(ratio.denominator()))
                .ifPresent(fit -> fits.put(metric, fit.within(ratio.most()))));
    return fits;
  }

  private double[] each(ToDoubleFunction<Tally> value) {
    double[] values = new double[tallies.size()];
    Arrays.setAll(values, i -> value.applyAsDouble(tallies.get(i)));
    return values;
  }

  private static List<Histogram> each(List<Tally> tallies, Function<Tally, Histogram> histogram) {
    return tallies.stream().map(histogram).toList();
  }

  private double total(ToDoubleFunction<Tally> value) {
    return Arrays.stream(each(value)).reduce(0, Double::sum);
  }
}
