package org.contend.hardware.statistics.measure;

import java.util.ArrayList;
import java.util.List;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.random.TimeMatrix;

/** Watches a window for some of the {@link Control controls} that depend on the load. */
public interface WindowControls extends EngineObserver {
  /**
   * Starts those that the system allows, at the engine's present time. They are to see each batch
   * in this order, since some read a load that a later one keeps.
   */
  static List<WindowControls> of(Engine engine, TimeMatrix services, TargetOdds odds) {
    if (!odds.areUniform()) {
      return LoadControls.of(engine, services, odds)
          .map(List::<WindowControls>of)
          .orElse(List.of());
    }
    CopyLayout layout = engine.machine().layout();
    List<WindowControls> controls = new ArrayList<>();
    if (CycleControls.suit(layout, services)) {
      CycleControls cycles = new CycleControls(engine);
      CompanyControl.of(engine, cycles.loads).ifPresent(controls::add);
      controls.add(cycles);
    } else {
      LoadControls queues = new UniformLoadControls(engine, services);
      if (!layout.system().isClocked()) {
        ArrivalControl.of(engine, queues.loads[0], services.at(0, 0).mean())
            .ifPresent(controls::add);
      } else if (!queues.findsServices) {
        CompanyControl.of(engine, queues.loads).ifPresent(controls::add);
      }
      controls.add(queues);
    }
    if (layout.plan().hasForks()) {
      controls.add(new CrowdControls(engine));
    }
    return controls;
  }

  /** Adds the controls' sums, from the start up to the present time, to the tallies. */
  void book(double now, CopyTallies tallies);
}
