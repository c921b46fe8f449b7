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
  private final double oneSidedShare;
  private final RareEvents.Doubt doubt;

  UnseenEvents(RareEvents rare, double requests, double time, double confidence) {
    events = count(confidence);
    oneSidedShare = RareEvents.oneSided(confidence) / RareEvents.oneSided((1 + confidence) / 2);
    doubt = rare.doubt(Math.max(1, requests), Math.max(1, requests) / time, RARE_BELOW, confidence);
  }

  /** The most events that can be expected in a run that saw none. */
  public static double count(double confidence) {
    return -StrictMath.log(1 - confidence);
  }

  /** The room for a share of so many observations. */
  double inShareOf(double observations) {
    return events / Math.max(1, observations);
  }

  /** The same for a share of the waits. */
  double inShareOfWaits(double observations) {
    return Math.max(inShareOf(observations), Math.min(1, doubt.delayed().total()));
  }

  /** The same for a share of the time. */
  double inShareOfTime(double observations) {
    return Math.max(inShareOf(observations), doubt.throughput().total());
  }

  /** The room for a sum to which an event usually adds so much. */
  Room inSum(double sum, double usual) {
    return doubt.throughput().times(Math.abs(sum)).atLeast(events * usual);
  }

  /**
   * The half-width that a figure needs for this room, given the one of its samples. A bias lies on
   * one side, so the noise adds to it only as much as a one-sided interval has.
   */
  double around(double halfWidth, Room room) {
    return room.missed() + Math.max(room.least(), oneSidedShare * halfWidth);
  }

  /** What the rare long times of the description leave open. */
  RareEvents.Doubt doubt() {
    return doubt;
  }
}
