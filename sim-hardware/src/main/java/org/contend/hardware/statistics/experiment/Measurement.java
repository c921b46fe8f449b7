package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.part.Require;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.statistics.estimate.RunSummary;

/**
 * What a run measured, before it is accepted as the result.
 *
 * @param warmup what was left out after each start
 * @param window how long each machine was measured
 * @param doubts the reasons, if any, why it has not converged
 */
record Measurement(RunSummary summary, double warmup, double window, List<String> doubts) {
  /** Two settled runs differ in one of their metrics with about this chance. */
  private static final double FALSE_ALARM = 1e-5;

  /** A backlog grows if a window adds this share to it. */
  private static final double GROWTH = 0.1;

  /** It is called overload if this share of the requests is left unserved. */
  private static final double PLAIN_OVERLOAD = 1e-3;

  private static final double ROUNDING_NOISE = 1e-9;

  Measurement withDoubt(String doubt) {
    return new Measurement(
        summary, warmup, window, Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
  }

  /** The same, with intervals that take in every run and not only their mean. */
  Measurement spanningAllRuns() {
    return new Measurement(summary.spanningAllRuns(), warmup, window, doubts);
  }

  double rate() {
    return (double) Math.max(1, summary.requests()) / summary.time();
  }

  /** Says so if requests pile up, beyond the one or the one fork of each processor. */
  Optional<String> overload() {
    double growth = summary.backlogGrowth();
    if (growth * window <= Math.max(GROWTH * summary.backlog(), summary.plan().requests())) {
      return Optional.empty();
    }
    String cause =
        growth < PLAIN_OVERLOAD * rate()
            ? "the system had not settled: its backlog grows"
            : "the memory is overloaded: "
                + Require.show(rate() + growth, 4)
                + " requests a cycle are offered and "
                + Require.show(rate(), 4)
                + " are served, so the backlog grows";
    return Optional.of(cause + ", and wait and response depend on the length of the run");
  }

  /**
   * Says so if the wait is not the one that Little's law gives for the throughput and the queues,
   * within their intervals and the tolerated share. Discarded requests queue and have no wait.
   */
  Optional<String> breachOfLittlesLaw(double tolerated) {
    // The usual intervals would fail one run in twenty by chance, so wider ones must confirm it.
    return breachOfLittlesLaw(summary.metrics(), tolerated)
        .flatMap(
            seen -> breachOfLittlesLaw(summary.atConfidence(1 - FALSE_ALARM).metrics(), tolerated));
  }

  private Optional<String> breachOfLittlesLaw(Map<Metric, Estimate> metrics, double tolerated) {
    Estimate wait = metrics.get(Metric.WAIT);
    Estimate rate = metrics.get(Metric.THROUGHPUT);
    Estimate queue = metrics.get(Metric.QUEUE_LENGTH);
    Estimate discards = metrics.getOrDefault(Metric.DISCARD_RATE, new Estimate(0, 0));
    if (wait == null || rate == null || queue == null || rate.mean() * discards.mean() > 0) {
      return Optional.empty();
    }
    double waiting = queue.mean() * summary.plan().modules();
    double room =
        wait.halfWidth() * rate.mean()
            + wait.mean() * rate.halfWidth()
            + queue.halfWidth() * summary.plan().modules()
            + (tolerated + ROUNDING_NOISE) * waiting;
    return Math.abs(wait.mean() * rate.mean() - waiting) > room && rate.mean() > 0
        ? Optional.of(
            "the waits that ended in the run have a mean of "
                + Require.show(wait.mean(), 4)
                + ", but its queues and its throughput give "
                + Require.show(waiting / rate.mean(), 4)
                + " by Little's law")
        : Optional.empty();
  }

  /** Says where a steady state differs by more than chance and the tolerated share. */
  Optional<String> differenceFrom(Measurement steady, double tolerated) {
    Map<Metric, Estimate> measured = summary.atConfidence(1 - FALSE_ALARM).metrics();
    Map<Metric, Estimate> expected = steady.summary.atConfidence(1 - FALSE_ALARM).metrics();
    for (Metric metric : List.of(Metric.THROUGHPUT, Metric.WAIT)) {
      Estimate ours = measured.get(metric);
      Estimate theirs = expected.get(metric);
      if (ours != null
          && theirs != null
          && Math.abs(ours.mean() - theirs.mean())
              > StrictMath.hypot(ours.halfWidth(), theirs.halfWidth())
                  + tolerated * theirs.mean()) {
        return Optional.of(
            "the steady state has "
                + metric.label()
                + " "
                + Require.show(theirs.mean(), 4)
                + ", not "
                + Require.show(ours.mean(), 4));
      }
    }
    return Optional.empty();
  }

  SimulationResult toResult() {
    return summary.toResult(warmup, doubts);
  }
}
