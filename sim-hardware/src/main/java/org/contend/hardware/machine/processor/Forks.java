package org.contend.hardware.machine.processor;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.Floorplan;

/** Splits a processor's request into its parts, and counts them back in. */
final class Forks {
  private final CopyLayout layout;
  private final int[] openParts;
  private final Batch joined;

  Forks(CopyLayout layout) {
    this.layout = layout;
    openParts = new int[layout.processors()];
    joined = new Batch(layout.processors());
  }

  /** Appends the further parts of the requests that stand from position {@code from} on. */
  void split(Batch requests, int from) {
    Floorplan plan = layout.plan();
    int firstParts = requests.size;
    int size = firstParts;
    for (int i = from; i < firstParts; i++) {
      int processor = requests.items[i];
      int first = plan.secondPartOf(layout.numberOf(processor));
      int end = plan.secondPartOf(layout.numberOf(processor) + 1);
      openParts[processor] = 1 + end - first;
      for (int part = first; part < end; part++) {
        requests.items[size++] = layout.beside(processor, part);
      }
    }
    requests.size = size;
  }

  /** The processors whose last part is among these. */
  Batch join(Batch ended) {
    int size = 0;
    for (int i = 0; i < ended.size; i++) {
      int processor = layout.ownerOf(ended.items[i]);
      int open = openParts[processor] - 1;
      openParts[processor] = open;
      joined.items[size] = processor;
      size += (open - 1) >>> 31;
    }
    joined.size = size;
    return joined;
  }
}
