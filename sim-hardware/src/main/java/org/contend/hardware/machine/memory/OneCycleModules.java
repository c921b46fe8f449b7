package org.contend.hardware.machine.memory;

import org.contend.hardware.machine.clock.Agenda;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * Modules that {@linkplain Floorplan#grantsEveryCycle grant a request in every cycle}. Each service
 * ends before anything else can happen at its module, so the queues let go of a request as they
 * pick it, and one step's grants are the next step's finished services.
 */
public final class OneCycleModules extends MemoryModules {
  private final Batch stillReady;

  /** The engine's batch of grants, which it does not refill before they have finished. */
  private Batch serving = new Batch(0);

  private int served;
  private double due = Agenda.NEVER;

  /** Whoever picks the winners also lists the modules that are {@code stillReady}. */
  public OneCycleModules(
      CopyLayout layout, WaitingRoom waiting, GrantTimes times, Batch stillReady) {
    super(layout, waiting, times);
    this.stillReady = stillReady;
  }

  @Override
  public void finish(double now, Batch finished, Batch ready) {
    serving.size = served;
    finished.takeAll(serving);
    ready.takeAll(stillReady);
    served = 0;
    due = Agenda.NEVER;
  }

  @Override
  public double[] start(double now, Batch grants) {
    serving = grants;
    served = grants.size;
    due = now + 1;
    return times.draw(grants);
  }

  @Override
  public double nextDue() {
    return due;
  }

  @Override
  public void forEachServed(ServiceVisitor visitor) {
    for (int i = 0; i < served; i++) {
      visitor.visit(serving.items[i], serving.places[i], due);
    }
  }
}
