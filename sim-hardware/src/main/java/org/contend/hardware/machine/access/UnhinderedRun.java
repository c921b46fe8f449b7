package org.contend.hardware.machine.access;

import java.util.Arrays;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.clock.TimeHeap;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * Times one processor's steps on a memory without conflicts, which grants each request as it
 * arrives. A request's own times are known only once it is really granted, and grants can come out
 * of order, so the later steps wait here for the earlier.
 */
final class UnhinderedRun {
  // The columns of a row of the ring.
  private static final int THINK = 0;
  private static final int EARLIEST = 1;
  private static final int UNGRANTED = 2;
  private static final int TO_REPLY = 3;
  private static final int COLUMNS = 4;

  /** Of a step that has only cache hits. */
  private static final int NO_REPLY = -1;

  private final int outstanding;
  private final double portHeld;
  private final double transit;
  private final TimeHeap replies = new TimeHeap();

  /** The steps that are not timed yet, each at its number in a ring of a power of two. */
  private double[] ring = new double[2 * COLUMNS];

  private int timed;
  private int added;
  private double unstalled;
  private double end;

  UnhinderedRun(ProcessorGroup group, Floorplan plan) {
    outstanding = group.outstanding();
    portHeld = plan.system().isClocked() && !group.keepsToStamps() ? 1 : 0;
    transit = plan.transit();
  }

  /** The next step follows this think time, and is not issued before {@code earliest}. */
  void add(double think, double earliest, int requests) {
    if (COLUMNS * (added - timed) == ring.length) {
      ring = Arrays.copyOf(ring, 2 * ring.length);
      System.arraycopy(ring, 0, ring, ring.length / 2, ring.length / 2);
    }
    int row = row(added++);
    ring[row + THINK] = think;
    ring[row + EARLIEST] = earliest;
    ring[row + UNGRANTED] = requests;
    ring[row + TO_REPLY] = requests == 0 ? NO_REPLY : 0;
    timeGranted();
  }

  /** The number of the step last added. */
  int newest() {
    return added - 1;
  }

  /** A request of this step is granted, and its reply comes so much later. */
  void granted(int step, double toReply) {
    int row = row(step);
    ring[row + UNGRANTED]--;
    ring[row + TO_REPLY] = Math.max(ring[row + TO_REPLY], toReply);
    timeGranted();
  }

  /** When the last reply so far would have come. */
  double end() {
    return end;
  }

  private void timeGranted() {
    for (; timed != added && ring[row(timed) + UNGRANTED] == 0; timed++) {
      issue(row(timed));
    }
  }

  private void issue(int row) {
    double time = Math.max(unstalled + ring[row + THINK], ring[row + EARLIEST]);
    if (ring[row + TO_REPLY] == NO_REPLY) {
      unstalled = time;
      end = Math.max(end, time);
      return;
    }
    double reply = time + transit + ring[row + TO_REPLY];
    end = Math.max(end, reply);
    replies.add(0, reply);
    unstalled = time + portHeld;
    while (replies.size() == outstanding || replies.nextDue() <= unstalled) {
      unstalled = Math.max(unstalled, replies.nextDue());
      replies.removeFirst();
    }
  }

  private int row(int step) {
    return (COLUMNS * step) & (ring.length - 1);
  }
}
