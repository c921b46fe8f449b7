package org.contend.hardware.machine.resubmission;

import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.processor.Processors;
import org.contend.hardware.machine.processor.TrafficSource;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.EngineObserver;

/** Decides what a {@link Withdrawal} does with the requests that it has taken out. */
public interface RetryPolicy {
  /** Lists those that ask now in {@code asking}, which starts empty, and deals with the rest. */
  void resubmit(double now, Batch blocked, Batch asking, EngineObserver observer);

  /** When a request that was put aside asks again. */
  default double nextDue() {
    return Agenda.NEVER;
  }

  /** Shows the requests that were put aside, each with its module. */
  default void forEachAway(Batch.Visitor visitor) {}

  /** {@code random}: each asks a module drawn anew. */
  static RetryPolicy redrawing(TrafficSource traffic) {
    return (now, blocked, asking, observer) -> {
      observer.left(now, blocked);
      System.arraycopy(blocked.items, 0, asking.items, 0, blocked.size);
      asking.size = blocked.size;
      traffic.redraw(asking);
      observer.entered(now, asking);
    };
  }

  /** {@code discard}: each is thrown away, and its processor thinks again. */
  static RetryPolicy discarding(Processors processors) {
    return (now, blocked, asking, observer) -> {
      observer.discarded(now, blocked);
      processors.discard(now, blocked, observer);
    };
  }
}
