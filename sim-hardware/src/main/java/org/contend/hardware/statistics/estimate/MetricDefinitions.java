package org.contend.hardware.statistics.estimate;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contend.core.metric.Metric;
import org.contend.hardware.machine.wiring.Floorplan;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.Tally;

/**
 * The part of a system that a set of metrics is about, and the definition of each as a ratio.
 *
 * @param plan the whole system
 * @param sums reads the part's raw sums from a tally
 * @param processors how many processors the part has
 * @param modules how many modules the part has
 * @param ports how many ports those have
 * @param service the usual length of a service there
 */
record MetricDefinitions(
    Floorplan plan, Sums sums, int processors, int modules, long ports, double service) {
  /** A difference of real times that is this small a share of them is rounding, and means 0. */
  private static final double ROUNDING_NOISE = 1e-10;

  private static final Set<Metric> COUNTS =
      EnumSet.of(
          Metric.THROUGHPUT,
          Metric.ACCEPTANCE,
          Metric.DISCARD_RATE,
          Metric.MISS_RATE,
          Metric.BIDS_LOST,
          Metric.BIDS_HELD);

  private static final Set<Metric> OF_A_PROCESSOR =
      EnumSet.of(
          Metric.THROUGHPUT,
          Metric.WAIT,
          Metric.RESPONSE,
          Metric.ACCEPTANCE,
          Metric.PROCESSING_POWER,
          Metric.PROCESSOR_UTILIZATION,
          Metric.DISCARD_RATE,
          Metric.COMPLETION_TIME,
          Metric.SLOWDOWN,
          Metric.MISS_RATE);

  private static final Set<Metric> OF_A_MODULE =
      EnumSet.of(Metric.THROUGHPUT, Metric.WAIT, Metric.QUEUE_LENGTH, Metric.MEMORY_UTILIZATION);

  interface Sums {
    double of(Tally tally, RawSum quantity);
  }

  /** A metric as Σ numerator / Σ denominator, which cannot exceed {@code most}. */
  record Ratio(
      ToDoubleFunction<Tally> numerator, ToDoubleFunction<Tally> denominator, double most) {
    Ratio(ToDoubleFunction<Tally> numerator, ToDoubleFunction<Tally> denominator) {
      this(numerator, denominator, Double.POSITIVE_INFINITY);
    }
  }

  /** The definitions of those of the metrics that have a meaning in this system. */
  Map<Metric, Ratio> define(Set<Metric> metrics, Metric... more) {
    return Stream.concat(metrics.stream(), Stream.of(more))
        .filter(metric -> metric.appliesTo(plan.system()))
        .collect(Collectors.toMap(metric -> metric, this::ratioOf));
  }

  Map<Metric, Ratio> ofProcessor() {
    return define(OF_A_PROCESSOR);
  }

  Map<Metric, Ratio> ofProcessorGroup() {
    return define(OF_A_PROCESSOR, Metric.BANDWIDTH);
  }

  Map<Metric, Ratio> ofModule() {
    return define(OF_A_MODULE);
  }

  Map<Metric, Ratio> ofMemoryGroup() {
    return define(OF_A_MODULE, Metric.BANDWIDTH);
  }

  /** A pair's requests are booked whole, at their grants. */
  Map<Metric, Ratio> ofPair() {
    return Map.of(
        Metric.THROUGHPUT, new Ratio(sum(RawSum.GRANTS), time(1)),
        Metric.BANDWIDTH, new Ratio(sum(RawSum.SERVICE), time(1)),
        Metric.WAIT, ratioOf(Metric.WAIT));
  }

  /** Bids are counted for the whole system alone. */
  static Map<Metric, Ratio> ofStage(int stage) {
    return Map.of(
        Metric.BIDS_LOST, new Ratio(tally -> tally.bidsLost[stage], tally -> tally.bids[stage], 1),
        Metric.BIDS_HELD, new Ratio(tally -> tally.bidsHeld[stage], tally -> tally.bids[stage], 1));
  }

  /** Whether every request belongs to this part, as it does to a system's only group. */
  boolean isWholeSystem() {
    return processors == plan.processors() || modules == plan.modules();
  }

  /** How much events that the run did not meet could add to the sum of a metric's numerators. */
  Room roomFor(UnseenEvents unseen, Metric metric, double numerator, List<Tally> tallies) {
    double grants = tallies.stream().mapToDouble(sum(RawSum.GRANTS)).reduce(0, Double::sum);
    RareEvents.Doubt doubt = unseen.doubt();
    Room ofARequest =
        switch (metric) {
          case WAIT, QUEUE_LENGTH, ACCEPTANCE, PROCESSOR_UTILIZATION -> doubt.meanWait();
          case BANDWIDTH, MEMORY_UTILIZATION, BUS_UTILIZATION -> doubt.meanService();
          case RESPONSE, PROCESSING_POWER ->
              doubt.meanWait().and(doubt.meanService()).and(doubt.meanLatency());
          default -> Room.NONE;
        };
    // Of a processor that is seldom granted, the usual event is a whole wait.
    boolean perGrant = metric == Metric.WAIT || metric == Metric.RESPONSE;
    double usual = Math.max(service, perGrant ? numerator / Math.max(1, grants) : 0);
    return unseen
        .inSum(numerator, COUNTS.contains(metric) ? 1 : usual)
        .or(ofARequest.times(grants));
  }

  private Ratio ratioOf(Metric metric) {
    return switch (metric) {
      case THROUGHPUT -> new Ratio(sum(RawSum.COMPLETIONS), lifetime());
      case BANDWIDTH -> new Ratio(sum(RawSum.SERVING_TIME), lifetime());
      case WAIT -> new Ratio(sum(RawSum.WAIT), sum(RawSum.GRANTS));
      case RESPONSE ->
          plan.hasForks()
              ? new Ratio(sum(RawSum.JOIN_DELAY), sum(RawSum.JOINS))
              : new Ratio(toReply(), sum(RawSum.GRANTS));
      case QUEUE_LENGTH -> new Ratio(sum(RawSum.WAITING_TIME), time(modules));
      case ACCEPTANCE -> new Ratio(sum(RawSum.GRANTS), sum(RawSum.GRANTS, RawSum.WAITING_TIME), 1);
      case PROCESSING_POWER -> new Ratio(processorTimeBut(notThinking()), lifetime(), processors);
      case PROCESSOR_UTILIZATION ->
          new Ratio(processorTimeBut(stalled()), processorTimeBut(sum(RawSum.STOPPED_TIME)), 1);
      case DISCARD_RATE -> new Ratio(sum(RawSum.DISCARDS), lifetime());
      case MEMORY_UTILIZATION -> new Ratio(sum(RawSum.SERVING_TIME), time(ports), 1);
      case BUS_UTILIZATION ->
          new Ratio(sum(RawSum.SERVING_TIME), time(plan.system().buses().orElseThrow()), 1);
      case COMPLETION_TIME ->
          new Ratio(lifetime(), tally -> unhindered(tally) > 0 ? tally.completed : 0);
      case SLOWDOWN -> new Ratio(lifetime(), this::unhindered);
      case MISS_RATE -> new Ratio(sum(RawSum.MISSES), sum(RawSum.ACCESSES), 1);
      default -> throw new IllegalArgumentException(metric.label() + " is no ratio of sums");
    };
  }

  /** The time that the figures cover. That of processors alone ends with their traces. */
  private ToDoubleFunction<Tally> lifetime() {
    return modules == 0 ? tally -> tally.time - sums.of(tally, RawSum.AFTER_END) : time(1);
  }

  private double unhindered(Tally tally) {
    return modules == 0 ? sums.of(tally, RawSum.UNHINDERED_END) : tally.unhinderedTime;
  }

  private ToDoubleFunction<Tally> toReply() {
    ToDoubleFunction<Tally> times = sum(RawSum.WAIT, RawSum.SERVICE, RawSum.LATENCY);
    double transit = plan.transit();
    return tally -> times.applyAsDouble(tally) + transit * sums.of(tally, RawSum.GRANTS);
  }

  private ToDoubleFunction<Tally> notThinking() {
    return plan.thinksAfterEachService()
        ? sum(RawSum.WAITING_TIME, RawSum.SERVING_TIME, RawSum.STOPPED_TIME)
        : sum(RawSum.OPEN_TIME, RawSum.STOPPED_TIME);
  }

  private ToDoubleFunction<Tally> stalled() {
    return sum(
        plan.hasForks() || plan.queuesRequests() ? RawSum.STALLED_TIME : RawSum.WAITING_TIME,
        RawSum.STOPPED_TIME);
  }

  private ToDoubleFunction<Tally> processorTimeBut(ToDoubleFunction<Tally> taken) {
    return tally -> {
      double left = processors * tally.time - taken.applyAsDouble(tally);
      return plan.system().isClocked() || left > ROUNDING_NOISE * processors * tally.time
          ? left
          : 0;
    };
  }

  private ToDoubleFunction<Tally> sum(RawSum... quantities) {
    return tally -> {
      double sum = 0;
      for (RawSum quantity : quantities) {
        sum += sums.of(tally, quantity);
      }
      return sum;
    };
  }

  private static ToDoubleFunction<Tally> time(long units) {
    return tally -> units * tally.time;
  }
}
