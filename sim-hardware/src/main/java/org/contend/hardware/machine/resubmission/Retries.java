package org.contend.hardware.machine.resubmission;

import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.EngineObserver;

/** Looks after the requests that were not granted. */
public interface Retries {
  /** They simply stay in their queues. */
  Retries SAME_MODULE = new Retries() {};

  /** Opens a step by listing the blocked requests that ask again. */
  default void resubmit(double now, Batch asking, EngineObserver observer) {}

  /** Closes a step by noting who asked and was not granted. */
  default void noteBlocked(double now, Batch asking, Batch grants) {}

  /** When a blocked request next needs attention. */
  default double nextDue() {
    return Agenda.NEVER;
  }

  /** Shows the requests that wait outside the queues, each with its module. */
  default void forEachAway(Batch.Visitor visitor) {}
}
