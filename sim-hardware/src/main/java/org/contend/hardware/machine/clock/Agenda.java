package org.contend.hardware.machine.clock;

/** Sleepers, known by their ids, and when each is due. An id sleeps at most once at a time. */
public interface Agenda {
  /** The delay of a sleeper that never wakes, and the due time of an empty agenda. */
  double NEVER = Double.POSITIVE_INFINITY;

  /** Puts the first {@code count} ids to sleep, each for its delay from now. */
  void schedule(double now, int[] ids, double[] delays, int count);

  /**
   * Wakes those due now into {@code ids}, from position {@code size} on, and returns the new size.
   * Time never passes a sleeper, so none is overdue.
   */
  int wake(double now, int[] ids, int size);

  /** When the next sleeper is due. */
  double nextDue();

  /** Shows every sleeper to the visitor. */
  void forEach(Visitor visitor);

  /** Looks at one sleeper. */
  @FunctionalInterface
  interface Visitor {
    /** Called once for each sleeper. */
    void visit(int id, double due);
  }
}
