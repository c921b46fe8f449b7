package org.contend.hardware.machine.memory;

import org.contend.hardware.machine.arbiter.Queues;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.clock.Agendas;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.StateVector;

/** All the memory modules. */
public final class MemoryModules {
  private final Queues queues;
  private final ServiceTimes times;
  private final Agenda serving;

  public MemoryModules(CopyLayout layout, Queues queues, ServiceTimes times) {
    this.queues = queues;
    this.times = times;
    serving = Agendas.of(layout.system().timing(), layout.modules(), times.tables());
  }

  /** Ends the services that are over, and lists the modules that can go on as ready. */
  public void finish(double now, Batch finished, Batch ready) {
    finished.size = serving.wake(now, finished.places, 0);

    queues.release(finished, ready);
  }

  /** Queues the requests, and lists the idle modules that they wake as ready. */
  public void enqueue(Batch requests, Batch ready) {
    queues.add(requests, ready);
  }

  /** Lets each admitted module pick a request and start on it; returns the service times. */
  public double[] start(double now, Batch admitted) {
    queues.take(now, admitted);

    double[] services = times.draw(admitted);
    serving.schedule(now, admitted.places, services, admitted.size);
    return services;
  }

  /** Turns away the requests that wait at these modules. */
  public void evict(Batch blocked) {
    queues.evict(blocked);
  }

  /** When the next service is over. */
  public double nextDue() {
    return serving.nextDue();
  }

  /** Shows every waiting request and its module to the visitor. */
  public void forEachWaiting(Batch.Visitor visitor) {
    queues.forEachWaiting(visitor);
  }

  /** Shows every running service to the visitor. */
  public void forEachServed(ServiceVisitor visitor) {
    serving.forEach((module, end) -> visitor.visit(queues.holderOf(module), module, end));
  }

  /** Appends where each of so many requests waits or is served, and for how much longer. */
  public void describe(double now, int requests, StateVector state) {
    double[] places = new double[2 * requests];
    forEachWaiting((request, module) -> places[2 * request] = module + 1);
    forEachServed(
        (request, module, end) -> {
          places[2 * request] = module + 1;
          places[2 * request + 1] = end - now;
        });
    state.addAll(places);
    queues.describePriorities(state);
  }

  /** Looks at one running service. */
  @FunctionalInterface
  public interface ServiceVisitor {
    /** The request holds the module until {@code end}. */
    void visit(int request, int module, double end);
  }
}
