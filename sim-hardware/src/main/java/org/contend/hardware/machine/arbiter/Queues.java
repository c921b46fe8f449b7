package org.contend.hardware.machine.arbiter;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.StateVector;

/**
 * A set of queues, each in front of the same number of servers: one for a module, B for the buses.
 * Whenever a free server meets a waiting item, the queue is listed as an opening, and {@link #take}
 * later picks the winner, once all of the step's arrivals are in. The choice is made only when a
 * request really starts, so a module that gets no bus keeps its priorities.
 */
public interface Queues {
  /** Queues the items at their places, and appends a place to the openings for each free server. */
  void add(Batch arrivals, Batch openings);

  /** Starts a winner at each listed queue, and writes it as that opening's item. */
  void take(double now, Batch openings);

  /**
   * Frees a server at each of the places, and writes the item that last started there. Appends the
   * places where an item waits for that server to the openings.
   */
  void release(Batch finished, Batch openings);

  /** The item that {@link #take} would start at this queue now. */
  int pickOf(double now, int queue);

  /** Turns away all that wait at these places. */
  void evict(Batch blocked);

  /** The item that started last at a queue whose server is busy. */
  int holderOf(int queue);

  /** Shows every waiting item to the visitor. */
  void forEachWaiting(Batch.Visitor visitor);

  /** Appends what the arbiter remembers of earlier grants. */
  default void describePriorities(StateVector state) {}
}
