package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.hardware.statistics.estimate.RareEvents;

/** The fewest requests that give trustworthy intervals, whatever a pilot's spread says. */
final class LeastRequests {
  /** Waits need conflicts to be seen, however precise the throughput is without them. */
  static final double FEWEST_CONFLICTS = 400;

  /** Up to here, the controls that well sampled times allow are worth the requests. */
  private static final double CHEAP = 1.5e6;

  /** The times that are not well sampled may move a figure by this share of its precision. */
  private static final double SHARE_OF_PRECISION = 0.5;

  /**
   * Each memory group is to have figures of its own, if that takes no more than so many requests.
   */
  private static final double VISITS = 100;

  private static final double MOST_FOR_VISITS = 2e7;

  private LeastRequests() {}

  /** For a system that makes about {@code rate} requests a cycle. */
  static double of(RunContext context, double rate) {
    RareEvents rare = context.rare();
    double requests =
        DoubleStream.of(rare.requestsToSampleSquaresWell(), rare.requestsToSampleWell())
            .filter(enough -> enough <= CHEAP)
            .findFirst()
            .orElse(RareEvents.FEWEST_REQUESTS);
    while (requests < rare.requestsToSampleWell()
        && rareTimesMatter(context, requests, rate, RareEvents.WELL_SAMPLED)) {
      requests *= 1.25;
    }
    double forVisits = VISITS / rare.mix().rarestVisit();
    boolean affordable =
        forVisits <= Math.min(MOST_FOR_VISITS, (double) context.settings().maxRequests() / 2);
    return Math.max(requests, affordable ? forVisits : 0);
  }

  /**
   * Whether the times of which a run expects fewer than {@code rareBelow} can move a figure that
   * was asked for.
   */
  static boolean rareTimesMatter(
      RunContext context, double requests, double rate, double rareBelow) {
    RareEvents rare = context.rare();
    RunSettings settings = context.settings();
    RareEvents.Doubt doubt = rare.doubt(requests, rate, rareBelow, settings.confidence());
    // By Little's law, what is left of a round is waiting. Failing that, all waiting is of the rare
    // kind.
    double wait =
        Math.max(
            context.plan().requests() * (1 / rate - 1 / rare.mix().rate()),
            rare.doubt(1, rate, Double.POSITIVE_INFINITY, settings.confidence())
                .meanWait()
                .total());
    for (Map.Entry<Metric, Double> goal : settings.precision().entrySet()) {
      double tolerated = SHARE_OF_PRECISION * goal.getValue();
      boolean isWait =
          List.of(Metric.WAIT, Metric.QUEUE_LENGTH, Metric.RESPONSE).contains(goal.getKey());
      if (doubt.throughput().total() > tolerated
          || (isWait && doubt.meanWait().total() > tolerated * wait)) {
        return true;
      }
    }
    return false;
  }
}
