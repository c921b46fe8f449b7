package org.contend.hardware.arbiter;

import java.util.Arrays;
import org.contend.hardware.wiring.Batch;

/**
 * A bank of queues, each in front of the same number of servers: one for a module, B for the buses.
 * Whenever a free server meets a waiting item, the queue is listed as an opening, and {@link #take}
 * later picks the winner, once all of the step's arrivals are in. The choice is made only when a
 * request really starts, so a module that gets no bus keeps its priorities.
 */
public abstract class Queues {
  /** For each queue, waiting items minus free servers. */
  final int[] backlog;

  private final int servers;

  Queues(int queues, int servers) {
    this.servers = servers;
    backlog = new int[queues];
    Arrays.fill(backlog, -servers);
  }

  /** Queues the items at their places, and appends a place to the openings for each free server. */
  public abstract void add(Batch arrivals, Batch openings);

  /** Removes a winner from each listed queue, and writes it as that opening's item. */
  public abstract void take(double now, Batch openings);

  /** The item that {@link #take} would remove from this queue now. */
  public abstract int pickOf(double now, int queue);

  /** Turns away all that wait at these places. */
  public abstract void evict(Batch blocked);

  /** Shows every waiting item to the visitor. */
  public abstract void forEach(Batch.Visitor visitor);

  /** Frees a server at each of the places, and appends those with a backlog to the openings. */
  public final void release(Batch finished, Batch openings) {
    int[] places = finished.places;
    int[] listed = openings.places;
    int size = openings.size;
    for (int i = 0; i < finished.size; i++) {
      int queue = places[i];
      int left = backlog[queue] - 1;
      backlog[queue] = left;
      listed[size] = queue;
      size += ~left >>> 31;
    }
    openings.size = size;
  }

  /** How many items wait or are served at this queue. */
  public final int population(int queue) {
    return backlog[queue] + servers;
  }

  /** Counts an arrival, and returns 1 if a free server awaits it and 0 if not. */
  final int arrive(int queue) {
    int before = backlog[queue];
    backlog[queue] = before + 1;
    return before >>> 31;
  }
}
