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
import org.contend.hardware.statistics.measure.Control;
import org.contend.hardware.statistics.measure.Histogram;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.SumTable;
import org.contend.hardware.statistics.measure.Tally;

/** The metrics of a system and its parts, estimated from the tallies of independent samples. */
public final class RunSummary {
  /** With fewer samples, fitting the controls costs more than they give. */
  public static final int FEWEST_FOR_CONTROLS = 8;

  private static final Map<Metric, Double> PERCENTILES =
      Map.of(Metric.WAIT_P50, 0.5, Metric.WAIT_P95, 0.95, Metric.WAIT_P99, 0.99);

  private final Floorplan plan;
  private final List<Tally> tallies;
  private final double confidence;
  private final RareEvents rare;
  private final ExactMetrics exact;
  private final Set<Control> controls;
  private final boolean spansRuns;
  private final UnseenEvents unseen;
  private final Estimator controlled;
  private final Estimator plain;
  private final EmpiricalDistribution waits;
  private final Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
  private final Map<Metric, Double> spreads = new EnumMap<>(Metric.class);
  private final Map<Metric, List<Double>> samples = new EnumMap<>(Metric.class);

  public RunSummary(
      Floorplan plan,
      List<Tally> tallies,
      double confidence,
      RareEvents rare,
      ExactMetrics exact,
      Set<Control> controls,
      boolean spansRuns) {
    this.spansRuns = spansRuns;
    this.controls = controls;
    this.plan = plan;
    this.tallies = tallies;
    this.confidence = confidence;
    this.rare = rare;
    this.exact = exact;
    unseen = new UnseenEvents(rare, (double) requests(), time(), confidence);
    plain =
        spansRuns
            ? Estimator.spanning(tallies.size(), confidence)
            : new Estimator(tallies.size(), confidence, List.of());
    controlled =
        tallies.size() >= FEWEST_FOR_CONTROLS && !spansRuns
            ? new Estimator(
                tallies.size(),
                confidence,
                controls.stream()
                    .filter(control -> rare.allows(control, (double) requests()))
                    .map(control -> each(tally -> tally.control(control)))
                    .toList())
            : plain;
    waits =
        new EmpiricalDistribution(
            each(tallies, tally -> tally.waits),
            plan.system().isClocked(),
            plain,
            exact.includes(Metric.WAIT, false)
                ? 0
                : unseen.inShareOfWaits(total(tally -> tally.total(RawSum.GRANTS))));
    estimateWholeSystem();
  }

  /** The same samples, with intervals of another level. */
  public RunSummary atConfidence(double level) {
    return new RunSummary(plan, tallies, level, rare, exact, controls, spansRuns);
  }

  /** The same samples, without the controls that depend on the load. */
  public RunSummary withoutLoadControls() {
    Set<Control> kept = EnumSet.copyOf(Control.OF_DRAWS);
    kept.retainAll(controls);
    return new RunSummary(plan, tallies, confidence, rare, exact, kept, spansRuns);
  }

  /** The same samples, with intervals that take in every one of them. */
  public RunSummary spanningAllRuns() {
    return new RunSummary(plan, tallies, confidence, rare, exact, controls, true);
  }

  public Floorplan plan() {
    return plan;
  }

  public List<Tally> tallies() {
    return tallies;
  }

  /** The whole system's metrics. */
  public Map<Metric, Estimate> metrics() {
    return metrics;
  }

  /** A mean of the whole system, as each sample gives it. */
  public List<Double> samples(Metric metric) {
    return samples.getOrDefault(metric, List.of());
  }

  /**
   * The relative half-width that a metric's samples give it, without the room for unseen events.
   */
  public double relativeSpreadOf(Metric metric) {
    return spreads.getOrDefault(metric, Double.POSITIVE_INFINITY);
  }

  /** How many requests were measured. */
  public long requests() {
    return (long) total(tally -> tally.total(RawSum.COMPLETIONS));
  }

  /** What the samples cost: their requests or, behind caches, the accesses that those came of. */
  public double work() {
    return Math.max(1, Math.max((double) requests(), total(tally -> tally.total(RawSum.ACCESSES))));
  }

  /** The measured time, over all samples. */
  public double time() {
    return total(tally -> tally.time);
  }

  /** The mean number of waiting requests. */
  public double backlog() {
    return total(tally -> tally.total(RawSum.WAITING_TIME)) / time();
  }

  /** By how many requests a cycle that number grew. */
  public double backlogGrowth() {
    return total(tally -> (double) tally.backlogGrowth) / time();
  }

  /** How many requests had to wait, or were thrown away. */
  public double conflicts() {
    return waits.weightAbove(0) + total(tally -> tally.total(RawSum.DISCARDS));
  }

  /** The result. It has converged unless there are doubts, which lead its warnings. */
  public SimulationResult toResult(double warmup, List<String> doubts) {
    int replications = (int) total(tally -> tally.replications);
    Starvation starvation = Starvation.in(tallies);
    // Random looks can miss a rare queue length even in a run that is otherwise exact.
    double sampled = total(tally -> (double) tally.queuesSampled);
    boolean noQueues =
        exact.includes(Metric.QUEUE_LENGTH, false)
            && total(tally -> tally.total(RawSum.WAITING_TIME)) == 0;
    double room = sampled == 0 || noQueues ? 0 : unseen.inShareOfTime(sampled);
    return new SimulationResult(
        requests(),
        replications,
        time() / replications,
        warmup,
        doubts.isEmpty(),
        figures(),
        waits.bins(),
        new EmpiricalDistribution(each(tallies, tally -> tally.queueLengths), true, plain, room)
            .bins(),
        Map.of(),
        starvation.starved(),
        Stream.concat(doubts.stream(), starvation.warning().stream()).toList(),
        samples);
  }

  private void estimateWholeSystem() {
    MetricDefinitions whole = wholeSystem();
    Set<Metric> ratios = EnumSet.range(Metric.THROUGHPUT, Metric.BUS_UTILIZATION);
    ratios.add(Metric.MISS_RATE);
    if (tallies.stream().allMatch(tally -> tally.completed == tally.replications)) {
      ratios.addAll(List.of(Metric.COMPLETION_TIME, Metric.SLOWDOWN));
    }
    fit(whole, whole.define(ratios))
        .forEach(
            (metric, fit) -> {
              metrics.put(metric, fit.estimate());
              samples.put(metric, fit.samples());
              spreads.put(
                  metric, new Estimate(fit.estimate().mean(), fit.spread()).relativeHalfWidth());
            });
    double room =
        exact.includes(Metric.FAIRNESS, false) ? 0 : unseen.inShareOf((double) requests());
    Fairness.of(tallies, plain, room).ifPresent(index -> metrics.put(Metric.FAIRNESS, index));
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
                        processors(sums, row, senders.get(row).count()),
                        MetricDefinitions::ofProcessorGroup))),
        rows(
            tally -> tally.memoryGroups,
            (row, sums) ->
                new Figures.Group<>(
                    servers.get(row).name(),
                    estimate(
                        modules(sums, row, servers.get(row).count()),
                        MetricDefinitions::ofMemoryGroup))),
        rows(
            tally -> tally.pairs,
            (row, sums) ->
                new Figures.Pair<>(
                    senders.get(row / servers.size()).name(),
                    servers.get(row % servers.size()).name(),
                    estimate(modules(sums, row % servers.size(), 0), MetricDefinitions::ofPair))),
        rows(
            tally -> tally.processors,
            (row, sums) ->
                estimate(
                    processors(sums, plan.groupOfProcessor(row), 1),
                    MetricDefinitions::ofProcessor)),
        rows(
            tally -> tally.modules,
            (row, sums) ->
                estimate(modules(sums, plan.groupOfModule(row), 1), MetricDefinitions::ofModule)),
        IntStream.range(0, tallies.get(0).bids.length)
            .mapToObj(stage -> estimate(wholeSystem(), whole -> MetricDefinitions.ofStage(stage)))
            .toList());
  }

  private MetricDefinitions wholeSystem() {
    return new MetricDefinitions(
        plan,
        Tally::total,
        plan.processors(),
        plan.modules(),
        plan.system().ports(),
        rare.mix().service().mean());
  }

  private MetricDefinitions processors(MetricDefinitions.Sums sums, int group, int count) {
    return new MetricDefinitions(
        plan, sums, count, 0, 0, rare.mix().senders().get(group).service().mean());
  }

  private MetricDefinitions modules(MetricDefinitions.Sums sums, int group, int count) {
    double service =
        IntStream.range(0, plan.processorGroups())
            .mapToDouble(sender -> plan.system().service(sender, group).mean())
            .max()
            .orElseThrow();
    long ports = (long) count * plan.system().memoryGroups().get(group).ports();
    return new MetricDefinitions(plan, sums, 0, count, ports, service);
  }

  private <T> List<T> rows(
      Function<Tally, SumTable> table, BiFunction<Integer, MetricDefinitions.Sums, T> describe) {
    return IntStream.range(0, table.apply(tallies.get(0)).rows())
        .mapToObj(row -> describe.apply(row, (tally, sum) -> table.apply(tally).get(row, sum)))
        .toList();
  }

  private Map<Metric, Estimate> estimate(
      MetricDefinitions part,
      Function<MetricDefinitions, Map<Metric, MetricDefinitions.Ratio>> ratios) {
    Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
    fit(part, ratios.apply(part)).forEach((metric, fit) -> estimates.put(metric, fit.estimate()));
    return estimates;
  }

  private Map<Metric, Estimator.Fit> fit(
      MetricDefinitions part, Map<Metric, MetricDefinitions.Ratio> ratios) {
    Map<Metric, Estimator.Fit> fits = new EnumMap<>(Metric.class);
    ratios.forEach(
        (metric, ratio) -> {
          double[] numerators = each(ratio.numerator());
          double[] denominators = each(ratio.denominator());
          Room room =
              exact.includes(metric, part.isWholeSystem())
                  ? Room.NONE
                  : part.roomFor(unseen, metric, sum(numerators), tallies);
          Room scaled = room.times(1 / sum(denominators));
          controlled
              .ratio(numerators, denominators)
              .map(fit -> fit.within(ratio.most()))
              .map(fit -> fit.atLeast(unseen.around(fit.estimate().halfWidth(), scaled)))
              .ifPresent(fit -> fits.put(metric, fit));
        });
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
    return sum(each(value));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }
}
