package org.contend.hardware.machine.engine;

import java.util.List;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.interconnect.Fabric;
import org.contend.hardware.machine.memory.MemoryModules;
import org.contend.hardware.machine.processor.Processors;
import org.contend.hardware.machine.processor.TrafficSource;
import org.contend.hardware.machine.resubmission.Retries;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.TimeStream;

/** The parts of one engine, and the questions that can be put to them between two steps. */
public record Machine(
    CopyLayout layout,
    RequestHistory history,
    TrafficSource traffic,
    TimeStream services,
    Processors processors,
    MemoryModules memories,
    Fabric fabric,
    Retries retries) {

  /** Shows every request that is issued and not yet granted, with its module. */
  public void forEachWaiting(Batch.Visitor visitor) {
    memories.forEachWaiting(visitor);
    retries.forEachAway(visitor);
  }

  /** The state after the step at {@code now}, for a system that has no plug-ins. */
  public StateVector state(double now) {
    StateVector state = new StateVector();
    processors.describe(now, state);
    memories.describe(now, layout.requests(), state);
    fabric.describe(state);
    state.addOrderOf(history.issued);
    return state;
  }

  /** Whether every trace that loops, or else every trace that stops, has been played through. */
  public boolean hasPlayedTraces(boolean looping) {
    List<TracePlayer> players = traffic.players();
    for (int i = 0; i < players.size(); i++) {
      if (players.get(i).loops() == looping && !players.get(i).hasPlayedAll()) {
        return false;
      }
    }
    return true;
  }
}
