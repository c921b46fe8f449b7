package org.contend.hardware.machine.memory;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.CopySums;

/** All the memory modules. A subclass keeps the services that are running. */
public abstract class MemoryModules {
  final WaitingRoom waiting;
  final GrantTimes times;

  MemoryModules(CopyLayout layout, WaitingRoom waiting, GrantTimes times) {
    this.waiting = waiting;
    this.times = times;
    layout.whenGrown(waiting::grow);
  }

  /** Ends the services that are over, and lists the modules that can go on as ready. */
  public abstract void finish(double now, Batch finished, Batch ready);

  /** Starts to serve these requests, and returns their service times. */
  public abstract double[] start(double now, Batch grants);

  /** When the next service is over. */
  public abstract double nextDue();

  /** Shows every running service to the visitor. */
  public abstract void forEachServed(ServiceVisitor visitor);

  /** Queues the requests, and lists the idle modules that they wake as ready. */
  public final void enqueue(Batch requests, Batch ready) {
    waiting.add(requests, ready);
  }

  /** Turns away the requests that wait at these modules. */
  public final void evict(Batch blocked) {
    waiting.evict(blocked);
  }

  /** How far the service times drawn so far exceed their mean, in sum. */
  public final CopySums serviceExcess() {
    return times.excess();
  }

  /** Shows every waiting request and its module to the visitor. */
  public final void forEachWaiting(Batch.Visitor visitor) {
    waiting.forEachWaiting(visitor);
  }

  /** Adds where each request waits or is served, and for how much longer. */
  public final void describe(double now, RequestHistory history, StateVector state) {
    forEachWaiting((request, module) -> history.describe(now, request, module, 0, state));
    forEachServed(
        (request, module, end) -> history.describe(now, request, module, end - now, state));
    waiting.describePriorities(state);
  }

  /** Looks at one running service. */
  @FunctionalInterface
  public interface ServiceVisitor {
    /** The request holds the module until {@code end}. */
    void visit(int request, int module, double end);
  }
}
