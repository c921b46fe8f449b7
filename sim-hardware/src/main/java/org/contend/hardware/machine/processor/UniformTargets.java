package org.contend.hardware.machine.processor;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.Generator;

/** Sends whole batches of requests to every module alike. */
final class UniformTargets {
  private final Generator random;
  private final int modules;
  private final int copies;

  UniformTargets(CopyLayout layout, Generator random) {
    this.random = random;
    modules = layout.plan().modules();
    copies = layout.copies();
  }

  /** Gives a module to each request from position {@code from} on. */
  void route(Batch requests, int from) {
    int[] items = requests.items;
    int[] places = requests.places;
    int count = requests.size;
    int offset = random.reserve(count - from) - from;
    int[] words = random.words();
    int copyMask = copies - 1;
    if (Integer.bitCount(modules) == 1) {
      // A mask is as exact as a division here, and much quicker.
      int moduleMask = (modules - 1) * copies;
      for (int i = from; i < count; i++) {
        places[i] = (words[offset + i] & moduleMask) | (items[i] & copyMask);
      }
      return;
    }
    for (int i = from; i < count; i++) {
      places[i] = random.below(words[offset + i], modules) * copies + (items[i] & copyMask);
    }
  }
}
