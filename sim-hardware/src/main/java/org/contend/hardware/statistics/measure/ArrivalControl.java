package org.contend.hardware.statistics.measure;

import java.util.List;
import java.util.Optional;
import org.contend.core.distribution.Exponential;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;

/**
 * {@link CompanyControl} without a clock: the work that new requests find anywhere, less its
 * integral over time at the rate at which they come. A processor with an exponential think time
 * issues at a constant rate, whatever has happened before.
 */
final class ArrivalControl implements WindowControls {
  private final CopyLayout layout;
  private final Load load;
  private final double service;
  private final double openedAt;

  /** By processor group. */
  private final double[] rates;

  private double rate;
  private double countedUntil;
  private double excess;

  private ArrivalControl(Engine engine, Load load, double service) {
    this.load = load;
    this.service = service;
    layout = engine.machine().layout();
    openedAt = engine.time();
    rates =
        layout.system().processorGroups().stream()
            .mapToDouble(group -> 1 / group.think().get(0).mean())
            .toArray();
    engine.machine().processors().forEachThinking((processor, due) -> rate += rateOf(processor));
  }

  /**
   * Starts at the engine's present time, if the system allows it. A later observer keeps the load
   * up to date, in which each waiting request stands for this much service.
   */
  static Optional<WindowControls> of(Engine engine, Load load, double service) {
    CopyLayout layout = engine.machine().layout();
    List<ProcessorGroup> groups = layout.system().processorGroups();
    boolean fits =
        !layout.plan().hasForks()
            && groups.stream().allMatch(group -> group.think().get(0) instanceof Exponential);
    return fits ? Optional.of(new ArrivalControl(engine, load, service)) : Optional.empty();
  }

  @Override
  public void finished(double now, Batch services, Batch ready) {
    countUntil(now);
  }

  @Override
  public void resumed(double now, Batch processors) {
    countUntil(now);
    for (int i = 0; i < processors.size; i++) {
      rate += rateOf(processors.items[i]);
    }
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    countUntil(now);
    for (int i = from; i < requests.size; i++) {
      excess += work(countedUntil);
      rate -= rateOf(requests.items[i]);
    }
  }

  @Override
  public void book(double now, CopyTallies tallies) {
    countUntil(now);
    tallies.of(0).add(Control.COMPANY_FOUND, excess);
  }

  /** The work falls evenly between two steps, so its mean is its value halfway. */
  private void countUntil(double now) {
    double time = now - openedAt;
    excess -= rate * (time - countedUntil) * work((time + countedUntil) / 2);
    countedUntil = time;
  }

  private double work(double time) {
    return service * load.waiting + load.serviceLeft(time);
  }

  private double rateOf(int request) {
    return rates[layout.groupOfRequest(request)];
  }
}
