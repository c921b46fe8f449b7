package org.contend.core.metric;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.contend.core.part.Internal;
import org.contend.core.part.Named;
import org.contend.core.policy.CustomResubmission;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/** A quantity that a simulation measures or a model predicts. */
public enum Metric implements Named {
  THROUGHPUT("requests/cycle", "requests completed per cycle; each part of a fork counts"),
  BANDWIDTH("modules", "mean number of busy modules, each busy port counting as one"),
  WAIT("cycles", "time from issue to grant, less the unhindered transit of a network"),
  RESPONSE("cycles", "time from issue to reply; for a fork, to that of its last part"),
  QUEUE_LENGTH("requests", "mean number of requests waiting at a module, not in service"),
  ACCEPTANCE("share", "grants divided by grants plus request-cycles spent blocked"),
  PROCESSING_POWER("processors", "mean number of thinking processors"),
  PROCESSOR_UTILIZATION("share", "share of time that a processor has no request waiting"),
  DISCARD_RATE("requests/cycle", "requests thrown away per cycle"),
  MEMORY_UTILIZATION("share", "share of time that a module, or each of its ports, is busy"),
  BUS_UTILIZATION("share", "share of time that a bus is busy"),
  FAIRNESS("index", "Jain's index of the processors' throughputs"),
  WAIT_P50("cycles", "the median wait"),
  WAIT_P95("cycles", "the wait that 95% of requests do not exceed"),
  WAIT_P99("cycles", "the wait that 99% of requests do not exceed"),
  WAIT_MAX("cycles", "the longest wait seen"),
  COMPLETION_TIME("cycles", "time until the traces have ended"),
  SLOWDOWN("ratio", "completion time divided by that on a conflict-free memory"),
  MISS_RATE("share", "share of the accesses to a cache that miss"),
  ARRIVALS("requests/cycle", "new requests that reach a module in one cycle of a transient"),
  BIDS_LOST("share", "share of the bids at a stage of a network that do not cross it"),
  BIDS_HELD(
      "share",
      "share of the bids that win their link, but find the next FIFO full or the module busy");

  private final String unit;
  private final String meaning;

  Metric(String unit, String meaning) {
    this.unit = unit;
    this.meaning = meaning;
  }

  /** The metric whose {@link #label} is given. */
  public static Optional<Metric> labelled(String label) {
    return Arrays.stream(values()).filter(metric -> metric.label().equals(label)).findFirst();
  }

  /** The snake_case key in scenarios and results. */
  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The unit under clocked timing; without a clock, read "time unit" for "cycle". */
  public String unit() {
    return unit;
  }

  public String meaning() {
    return meaning;
  }

  /** Whether a run, other than a transient, gives the metric a meaning for the whole system. */
  public boolean appliesTo(Multiprocessor system) {
    return switch (this) {
      case ACCEPTANCE -> system.isClocked();
      case BUS_UTILIZATION -> system.buses().isPresent();
      case DISCARD_RATE ->
          system.resubmission() == StandardResubmission.DISCARD
              || system.resubmission() instanceof CustomResubmission;
      case COMPLETION_TIME, SLOWDOWN -> system.runsToCompletion();
      case MISS_RATE -> system.hasCaches();
      case ARRIVALS, BIDS_LOST, BIDS_HELD -> false;
      default -> true;
    };
  }

  /** An unmodifiable copy of the map that iterates in the order of the metrics. */
  @Internal
  public static <V> Map<Metric, V> ordered(Map<Metric, V> values) {
    return values.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(values));
  }
}
