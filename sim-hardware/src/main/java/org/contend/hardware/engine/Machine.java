package org.contend.hardware.engine;

import java.util.List;
import org.contend.hardware.access.TracePlayer;
import org.contend.hardware.interconnect.Fabric;
import org.contend.hardware.memory.MemoryBank;
import org.contend.hardware.processor.ProcessorBank;
import org.contend.hardware.processor.Workload;
import org.contend.hardware.random.TimeStream;
import org.contend.hardware.resubmission.Retries;
import org.contend.hardware.wiring.Batch;
import org.contend.hardware.wiring.History;
import org.contend.hardware.wiring.Layout;

/** The parts of one engine, and the questions that can be put to them between two steps. */
public record Machine(
    Layout layout,
    History history,
    Workload workload,
    TimeStream services,
    ProcessorBank processors,
    MemoryBank memories,
    Fabric fabric,
    Retries retries) {

  /** Shows every request that is issued and not yet granted, with its module. */
  public void forEachWaiting(Batch.Visitor visitor) {
    memories.forEachWaiting(visitor);
    retries.forEachAway(visitor);
  }

  /** Whether every trace that loops, or else every trace that stops, has been played through. */
  public boolean hasPlayedTraces(boolean looping) {
    List<TracePlayer> players = workload.players();
    for (int i = 0; i < players.size(); i++) {
      if (players.get(i).loops() == looping && !players.get(i).hasPlayedAll()) {
        return false;
      }
    }
    return true;
  }
}
