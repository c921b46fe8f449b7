package org.contend.hardware.statistics.estimate;

/**
 * The least half-width of a figure. The spread of the replications says nothing of events that the
 * run did not meet, so an interval also leaves room for them: for about three events of the usual
 * size (the rule of three), and for the rare long times of the description.
 */
public final class UnseenEvents {
  /** Times of which a run expects more than this many show well enough in its spread. */
  private static final double RARE_BELOW = 30;

  private final double events;
  private final RareEvents.Doubt doubt;

  UnseenEvents(RareEvents rare, double requests, double time, double confidence) {
    events = count(confidence);
    doubt =
        requests > 0 && requests < rare.requestsToSampleWell()
            ? rare.doubt(requests, requests / time, RARE_BELOW, confidence)
            : RareEvents.Doubt.NONE;
  }

  /** The most events that can be expected in a run that saw none. */
  public static double count(double confidence) {
    return -StrictMath.log(1 - confidence);
  }

  /** The room for a share of so many observations. */
  double inShareOf(double observations) {
    return events / Math.max(1, observations);
  }

  /** The room for a count of requests. */
  double inCount(double count) {
    return Math.max(events, doubt.throughput() * count);
  }

  /**
   * The room for a sum of times, in a part of the system with so many grants of this usual length.
   */
  double inTime(double time, double grants, double service) {
    return Math.max(
        Math.max(events * service, doubt.throughput() * time), doubt.meanWait() * grants);
  }
}
