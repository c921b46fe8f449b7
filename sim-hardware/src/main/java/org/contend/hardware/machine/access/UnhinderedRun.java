package org.contend.hardware.machine.access;

import java.util.Arrays;
import org.contend.hardware.machine.clock.TimeHeap;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * Times one processor's requests on a memory without conflicts, which grants each as it arrives. A
 * request's own times are known only once it is really granted, and grants can come out of order,
 * so the later ones wait here for the earlier.
 */
final class UnhinderedRun {
  // The columns of a row of the ring.
  private static final int THINK = 0;
  private static final int EARLIEST = 1;
  private static final int MODULE = 2;
  private static final int TO_REPLY = 3;
  private static final int COLUMNS = 4;

  private static final int UNKNOWN = -1;

  private final int outstanding;
  private final double tick;
  private final double transit;
  private final TimeHeap replies = new TimeHeap();

  /** The requests that are not timed yet, in a ring whose length is a power of two. */
  private double[] ring = new double[2 * COLUMNS];

  private int first;
  private int pending;
  private double unstalled;
  private double end;

  UnhinderedRun(int outstanding, Floorplan plan) {
    this.outstanding = outstanding;
    tick = plan.system().isClocked() ? 1 : 0;
    transit = plan.transit();
  }

  /** The next request follows this think time, and is not issued before {@code earliest}. */
  void add(double think, double earliest, int module) {
    if (COLUMNS * pending == ring.length) {
      ring = Arrays.copyOf(ring, 2 * ring.length);
      System.arraycopy(ring, 0, ring, ring.length / 2, ring.length / 2);
    }
    int row = row(pending++);
    ring[row + THINK] = think;
    ring[row + EARLIEST] = earliest;
    ring[row + MODULE] = module;
    ring[row + TO_REPLY] = UNKNOWN;
  }

  /** A module has granted one of the requests, whose reply comes so much later. */
  void granted(int module, double toReply) {
    int position = 0;
    while (ring[row(position) + MODULE] != module || ring[row(position) + TO_REPLY] != UNKNOWN) {
      position++;
    }
    ring[row(position) + TO_REPLY] = toReply;
    for (; pending > 0 && ring[first + TO_REPLY] != UNKNOWN; pending--) {
      issue(
          Math.max(unstalled + ring[first + THINK], ring[first + EARLIEST]),
          ring[first + TO_REPLY]);
      first = row(1);
    }
  }

  /** When the last reply so far would have come. */
  double end() {
    return end;
  }

  private void issue(double time, double toReply) {
    double reply = time + transit + toReply;
    end = Math.max(end, reply);
    replies.add(0, reply);
    unstalled = time + tick;
    while (replies.size() == outstanding || replies.nextDue() <= unstalled) {
      unstalled = Math.max(unstalled, replies.nextDue());
      replies.removeFirst();
    }
  }

  private int row(int position) {
    return (first + COLUMNS * position) & (ring.length - 1);
  }
}
