package org.contend.hardware.machine.arbiter;

import org.contend.hardware.machine.memory.WaitingRoom;
import org.contend.hardware.machine.wiring.Batch;

/**
 * A set of queues, each in front of some servers: the ports of a module, or the B buses. Whenever a
 * free server meets a waiting item, the queue is listed as an opening, and {@link #take} later
 * picks the winner, once all of the step's arrivals are in. The choice is made only when a request
 * really starts, so a module that gets no bus keeps its priorities.
 */
public interface Queues extends WaitingRoom {
  /** Starts a winner at each listed queue, and writes it as that opening's item. */
  void take(double now, Batch openings);

  /**
   * The same, for servers that are free again before anything else happens. The queues at which
   * items are left waiting become the next openings, which must be empty.
   */
  default void takeAndRelease(double now, Batch openings, Batch nextOpenings) {
    take(now, openings);
    release(openings, nextOpenings);
  }

  /** The item that {@link #take} would start at this queue now. */
  int pickOf(double now, int queue);
}
