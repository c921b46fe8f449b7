package org.contend.hardware.resubmission;

import org.contend.hardware.clock.Agenda;
import org.contend.hardware.processor.ProcessorBank;
import org.contend.hardware.processor.Workload;
import org.contend.hardware.random.Generator;
import org.contend.hardware.wiring.Batch;
import org.contend.hardware.wiring.Observer;

/** Decides what a {@link Withdrawal} does with the requests that it has taken out. */
public interface Policy {
  /** Lists those that ask now in {@code asking}, which starts empty, and deals with the rest. */
  void resubmit(double now, Batch blocked, Batch asking, Observer observer);

  /** When a request that was put aside asks again. */
  default double nextDue() {
    return Agenda.NEVER;
  }

  /** Shows the requests that were put aside, each with its module. */
  default void forEachAway(Batch.Visitor visitor) {}

  /** {@code random}: each asks a module drawn anew. */
  static Policy redrawing(Workload workload, Generator random) {
    return (now, blocked, asking, observer) -> {
      observer.left(now, blocked);
      System.arraycopy(blocked.items, 0, asking.items, 0, blocked.size);
      asking.size = blocked.size;
      workload.redraw(asking, random);
      observer.entered(now, asking);
    };
  }

  /** {@code discard}: each is thrown away, and its processor thinks again. */
  static Policy discarding(ProcessorBank processors) {
    return (now, blocked, asking, observer) -> {
      observer.discarded(now, blocked);
      processors.resume(now, blocked, observer);
    };
  }
}
