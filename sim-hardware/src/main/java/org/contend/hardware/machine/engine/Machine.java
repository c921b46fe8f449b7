package org.contend.hardware.machine.engine;

import java.util.List;
import java.util.Optional;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.butterfly.Network;
import org.contend.hardware.machine.interconnect.Fabric;
import org.contend.hardware.machine.memory.MemoryModules;
import org.contend.hardware.machine.memory.Replies;
import org.contend.hardware.machine.processor.Processors;
import org.contend.hardware.machine.processor.TrafficSource;
import org.contend.hardware.machine.resubmission.Retries;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;
import org.contend.hardware.machine.wiring.StateVector;

/** The parts of one engine, and the questions that can be put to them between two steps. */
public record Machine(
    CopyLayout layout,
    RequestHistory history,
    TrafficSource traffic,
    Processors processors,
    MemoryModules memories,
    Optional<Replies> replies,
    Fabric fabric,
    Retries retries) {

  /** Shows every request that is issued and not yet granted, with its module. */
  public void forEachUngranted(Batch.Visitor visitor) {
    memories.forEachWaiting(visitor);
    retries.forEachAway(visitor);
  }

  /**
   * Shows those of them that would have been granted before this time, had nothing hindered them.
   */
  public void forEachWaiting(double time, Batch.Visitor visitor) {
    forEachUngranted(
        !layout.system().hasBuffers()
            ? visitor
            : (request, module) -> {
              if (history.issued[request] < time) {
                visitor.visit(request, module);
              }
            });
  }

  /** The butterfly, if there is one. */
  public Optional<Network> network() {
    return fabric instanceof Network network ? Optional.of(network) : Optional.empty();
  }

  /** The state after the step at {@code now}, for a system that has no plug-ins. */
  public StateVector state(double now) {
    StateVector state = new StateVector();
    processors.describe(now, state);
    memories.describe(now, history, state);
    replies.ifPresent(returning -> returning.describe(now, state));
    fabric.describe(now, state);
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
