package org.contend.hardware.arbiter;

import org.contend.hardware.random.Generator;
import org.contend.hardware.wiring.Batch;

/** Every waiting item is equally likely to win. */
final class RandomQueues extends UnorderedQueues {
  private final Generator random;

  RandomQueues(int queues, int servers, int items, Generator random) {
    super(queues, servers, items);
    this.random = random;
  }

  @Override
  public void take(double now, Batch openings) {
    int[] words = random.words(openings.size);
    for (int i = 0; i < openings.size; i++) {
      int[] bag = bags[openings.places[i]];
      openings.items[i] = remove(bag, random.below(words[i], bag[0]));
    }
  }

  @Override
  public int pickOf(double now, int queue) {
    throw new IllegalStateException("the winner is not drawn before it starts");
  }
}
