package org.contend.hardware.machine.arbiter;

import java.util.function.IntUnaryOperator;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.random.Generator;

/** Every waiting item is equally likely to win. */
final class RandomQueues extends UnorderedQueues {
  private final Generator random;

  RandomQueues(int queues, IntUnaryOperator servers, int items, Generator random) {
    super(queues, servers, items);
    this.random = random;
  }

  @Override
  public void take(double now, Batch openings) {
    int offset = random.reserve(openings.size);
    int[] words = random.words();
    int[] items = openings.items;
    int[] places = openings.places;
    for (int i = 0, count = openings.size; i < count; i++) {
      int[] bag = bags[places[i]];
      items[i] = start(bag, random.below(words[offset + i], bag[SIZE]));
    }
  }

  @Override
  public int pickOf(double now, int queue) {
    throw new IllegalStateException("the winner is not drawn before it starts");
  }
}
