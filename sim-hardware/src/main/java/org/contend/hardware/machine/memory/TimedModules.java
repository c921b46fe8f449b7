package org.contend.hardware.machine.memory;

import java.util.Arrays;
import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.clock.Agendas;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;

/** Modules whose services may take any time, and sleep in an agenda until they end. */
public final class TimedModules extends MemoryModules {
  /** Knows a service by its module or, where a module can run several, by its request. */
  private final Agenda serving;

  /** By request in service; empty where each module has one port. */
  private int[] moduleOf = {};

  private final Batch freed;

  public TimedModules(CopyLayout layout, WaitingRoom waiting, GrantTimes times) {
    super(layout, waiting, times);
    if (layout.plan().hasMultiplePorts()) {
      serving = Agendas.ofRequests(layout, times.tables());
      moduleOf = new int[layout.requests()];
      freed = layout.newBatchOfServed();
      layout.whenGrown(requests -> moduleOf = Arrays.copyOf(moduleOf, requests));
    } else {
      serving = Agendas.of(layout.system().timing(), layout.modules(), times.tables());
      freed = new Batch(0);
    }
  }

  @Override
  public void finish(double now, Batch finished, Batch ready) {
    if (moduleOf.length == 0) {
      finished.size = serving.wake(now, finished.places, 0);
      waiting.release(finished, ready);
      return;
    }
    finished.size = serving.wake(now, finished.items, 0);
    freed.size = finished.size;
    for (int i = 0; i < finished.size; i++) {
      finished.places[i] = moduleOf[finished.items[i]];
      freed.places[i] = finished.places[i];
    }
    waiting.release(freed, ready);
  }

  @Override
  public double[] start(double now, Batch grants) {
    double[] services = times.draw(grants);
    if (moduleOf.length == 0) {
      serving.schedule(now, grants.places, services, grants.size);
      return services;
    }
    for (int i = 0; i < grants.size; i++) {
      moduleOf[grants.items[i]] = grants.places[i];
    }
    serving.schedule(now, grants.items, services, grants.size);
    return services;
  }

  @Override
  public double nextDue() {
    return serving.nextDue();
  }

  @Override
  public void forEachServed(ServiceVisitor visitor) {
    serving.forEach(
        moduleOf.length == 0
            ? (module, end) -> visitor.visit(waiting.holderOf(module), module, end)
            : (request, end) -> visitor.visit(request, moduleOf[request], end));
  }
}
