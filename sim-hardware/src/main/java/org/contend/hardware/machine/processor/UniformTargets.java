package org.contend.hardware.machine.processor;

import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.random.Generator;

/** Sends whole batches of requests to every module alike, from modules that it draws ahead. */
final class UniformTargets {
  private static final int DRAWN_AHEAD = 256;

  private final Generator random;
  private final int modules;
  private final int copyBits;
  private final int[] ahead = new int[DRAWN_AHEAD];
  private int used = DRAWN_AHEAD;

  UniformTargets(CopyLayout layout, Generator random) {
    this.random = random;
    modules = layout.plan().modules();
    copyBits = layout.copyBits();
  }

  /** Gives a module to each request from position {@code from} on. */
  void route(Batch requests, int from) {
    int[] places = requests.places;
    int count = requests.size;
    int filled = from;
    while (count - filled > DRAWN_AHEAD - used) {
      System.arraycopy(ahead, used, places, filled, DRAWN_AHEAD - used);
      filled += DRAWN_AHEAD - used;
      drawAhead();
    }
    System.arraycopy(ahead, used, places, filled, count - filled);
    used += count - filled;
    if (copyBits > 0) {
      int[] items = requests.items;
      int copyMask = (1 << copyBits) - 1;
      for (int i = from; i < count; i++) {
        places[i] = places[i] << copyBits | (items[i] & copyMask);
      }
    }
  }

  private void drawAhead() {
    int[] words = random.words(DRAWN_AHEAD);
    used = 0;
    if (Integer.bitCount(modules) == 1) {
      // A mask is as exact as a division here, and compiles to vector instructions.
      for (int i = 0; i < DRAWN_AHEAD; i++) {
        ahead[i] = words[i] & (modules - 1);
      }
      return;
    }
    for (int i = 0; i < DRAWN_AHEAD; i++) {
      ahead[i] = random.below(words[i], modules);
    }
  }
}
