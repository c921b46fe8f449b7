package org.contend.hardware.machine.engine;

import java.util.Arrays;
import org.contend.hardware.machine.wiring.Batch;

/** Counts the requests that wait at each module, again and again into the same array. */
public final class QueueLengths implements Batch.Visitor {
  private final Machine machine;
  private final int[] lengths;

  public QueueLengths(Machine machine) {
    this.machine = machine;
    lengths = new int[machine.layout().modules()];
  }

  /** The lengths now, by module; valid until the next call. */
  public int[] read() {
    Arrays.fill(lengths, 0);
    machine.forEachWaiting(this);
    return lengths;
  }

  @Override
  public void visit(int request, int module) {
    lengths[module]++;
  }
}
