package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import org.contend.core.part.Limits;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;
import org.contend.hardware.machine.wiring.StateVector;

/** What the built-in arbiters other than {@code random} go by: the lowest rank wins. */
final class Priorities {
  /** More than there are processors or modules: the distance of a whole turn of a round robin. */
  private static final int TURN = 2 * Limits.PROCESSORS;

  private final Arbiter[] arbiters;
  private final Requesters requesters;
  private final boolean ranksStay;
  private final int[] lastWinners;

  /**
   * How far each round robin's pointer has gone in all. Ranks count from its start, so they stay as
   * it moves.
   */
  private final long[] travelled;

  /**
   * By item: its rank when last looked at. A rank can rise while the item waits, where its
   * processor wins with another request.
   */
  private long[] noted;

  /**
   * By item: its issue time, where that decides between equal ranks because only one processor's
   * own requests can have them. Otherwise 0, and empty if no processor queues its requests.
   */
  private double[] seniority;

  Priorities(Arbiter[] arbiters, Requesters requesters) {
    this.arbiters = arbiters;
    this.requesters = requesters;
    ranksStay = requesters.keepRanks();
    lastWinners = new int[arbiters.length];
    travelled = new long[arbiters.length];
    noted = new long[requesters.items()];
    seniority = new double[requesters.queueUp() ? noted.length : 0];
    Arrays.fill(lastWinners, -1);
  }

  void grow(int items) {
    noted = Arrays.copyOf(noted, items);
    seniority = Arrays.copyOf(seniority, queueUp() ? items : 0);
  }

  /** Whether one processor can have requests waiting that it issued at different times. */
  boolean queueUp() {
    return seniority.length > 0;
  }

  /** Whether no item's rank can change while it waits. */
  boolean ranksStay() {
    return ranksStay;
  }

  /**
   * Negative if the item comes before the other, and 0 if they tie. Ranks are compared by
   * difference, which stays right when a pointer's travels overflow.
   */
  long compare(int item, int other) {
    long lead = noted[item] - noted[other];
    return queueUp() && lead == 0 ? Double.compare(seniority[item], seniority[other]) : lead;
  }

  boolean precedes(int item, int other) {
    return compare(item, other) < 0;
  }

  /** Notes the item's present rank. */
  void refresh(double now, int queue, int item) {
    noted[item] = present(now, queue, item);
    if (queueUp()) {
      boolean ranksAreShared = arbiters[queue] == StandardArbiter.LEAST_RECENTLY_GRANTED;
      seniority[item] = ranksAreShared ? 0 : requesters.issueTime(now, item);
    }
  }

  /** Whether an item's noted rank is still its present one. */
  boolean isFresh(double now, int queue, int item) {
    return ranksStay || noted[item] == present(now, queue, item);
  }

  private long present(double now, int queue, int item) {
    Arbiter arbiter = arbiters[queue];
    if (arbiter == StandardArbiter.ROUND_ROBIN) {
      return travelled[queue] + distance(queue, requesters.numberOf(item));
    }
    if (arbiter == StandardArbiter.FIXED_PRIORITY) {
      return requesters.numberOf(item);
    }
    double time =
        arbiter == StandardArbiter.FIFO
            ? requesters.issueTime(now, item)
            : requesters.lastGrantTime(item);
    // The bits of times from 0 up are in the order of the times.
    return time < 0 ? -1 : Double.doubleToRawLongBits(time);
  }

  /** The item has won, which moves the priorities. */
  void confirm(double now, int queue, int item) {
    int number = requesters.numberOf(item);
    travelled[queue] += distance(queue, number);
    lastWinners[queue] = number;
    requesters.confirm(now, item);
  }

  /** The number of the processor or module that won last, or −1. */
  int lastWinner(int queue) {
    return lastWinners[queue];
  }

  void describe(StateVector state) {
    for (int winner : lastWinners) {
      state.add(winner);
    }
    state.addOrderOf(requesters.lastGrantTimes());
  }

  private int distance(int queue, int number) {
    return ((number - lastWinners[queue] - 1) & (TURN - 1)) + 1;
  }
}
