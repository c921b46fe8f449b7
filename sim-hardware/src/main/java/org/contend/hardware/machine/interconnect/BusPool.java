package org.contend.hardware.machine.interconnect;

import org.contend.hardware.machine.arbiter.Queues;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.StateVector;

/** Shared buses. A ready module waits here, as a request waits at a module, until one is free. */
public final class BusPool implements Fabric {
  private final CopyLayout layout;
  private final Queues queues;
  private final Batch modules;
  private final Batch freeBuses;

  public BusPool(CopyLayout layout, Queues queues) {
    this.layout = layout;
    this.queues = queues;
    modules = new Batch(layout.requests());
    freeBuses = new Batch(layout.modules());
  }

  @Override
  public void release(Batch finished) {
    queues.release(atTheirBuses(finished), freeBuses);
  }

  @Override
  public void admit(double now, Batch ready) {
    System.arraycopy(ready.places, 0, modules.items, 0, ready.size);
    queues.add(atTheirBuses(ready), freeBuses);
    queues.take(now, freeBuses);
    System.arraycopy(freeBuses.items, 0, ready.places, 0, freeBuses.size);
    ready.size = freeBuses.size;
    freeBuses.size = 0;
  }

  @Override
  public void evict(Batch blocked) {
    queues.evict(atTheirBuses(blocked));
  }

  @Override
  public void describe(StateVector state) {
    queues.describePriorities(state);
  }

  private Batch atTheirBuses(Batch atModules) {
    for (int i = 0; i < atModules.size; i++) {
      modules.places[i] = layout.copyOf(atModules.places[i]);
    }
    modules.size = atModules.size;
    return modules;
  }
}
