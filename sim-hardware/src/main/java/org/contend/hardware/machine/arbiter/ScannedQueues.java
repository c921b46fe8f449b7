package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/** Shows a queue's contenders to a rule, which picks one: slower, but any arbiter will do. */
final class ScannedQueues extends UnorderedQueues implements Contenders {
  private final IntFunction<CustomArbiter> rules;
  private final Requesters requesters;
  private final Generator random;
  private final int[] lastWinners;

  /** When each queue's pick was made, and so moved to the top of its bag; NaN once it is stale. */
  private final double[] pickedAt;

  private int[] shown = new int[0];
  private int shownQueue;
  private double shownAt;

  ScannedQueues(
      int queues,
      int servers,
      Requesters requesters,
      IntFunction<CustomArbiter> rules,
      Generator random) {
    super(queues, servers, requesters.items());
    this.rules = rules;
    this.requesters = requesters;
    this.random = random;
    lastWinners = new int[queues];
    pickedAt = new double[queues];
    Arrays.fill(lastWinners, -1);
    Arrays.fill(pickedAt, Double.NaN);
  }

  @Override
  public void add(Batch arrivals, Batch openings) {
    super.add(arrivals, openings);
    for (int i = 0; i < arrivals.size; i++) {
      pickedAt[arrivals.places[i]] = Double.NaN;
    }
  }

  @Override
  public void take(double now, Batch openings) {
    for (int i = 0; i < openings.size; i++) {
      int queue = openings.places[i];
      pickOf(now, queue);
      int winner = start(bags[queue], bags[queue][SIZE] - 1);
      pickedAt[queue] = Double.NaN;
      lastWinners[queue] = requesters.numberOf(winner);
      requesters.confirm(now, winner);
      openings.items[i] = winner;
    }
  }

  @Override
  public int pickOf(double now, int queue) {
    int[] bag = bags[queue];
    int top = FIRST_ITEM + bag[SIZE] - 1;
    if (bag[SIZE] > 1 && pickedAt[queue] != now) {
      int slot = FIRST_ITEM + choose(now, queue);
      int winner = bag[slot];
      bag[slot] = bag[top];
      bag[top] = winner;
      pickedAt[queue] = now;
    }
    return bag[top];
  }

  @Override
  public void describePriorities(StateVector state) {
    for (int winner : lastWinners) {
      state.add(winner);
    }
    state.addOrderOf(requesters.lastGrantTimes());
  }

  private int choose(double now, int queue) {
    shown = bags[queue];
    shownQueue = queue;
    shownAt = now;
    CustomArbiter rule = rules.apply(queue);
    int position = rule.choose(this, random);
    if (position < 0 || position >= size()) {
      throw new IllegalStateException(
          "the arbiter " + rule.label() + " chose position " + position + " of " + size());
    }
    return position;
  }

  @Override
  public int size() {
    return shown[SIZE];
  }

  @Override
  public int requester(int position) {
    return requesters.numberOf(itemAt(position));
  }

  @Override
  public double issueTime(int position) {
    return requesters.issueTime(shownAt, itemAt(position));
  }

  @Override
  public double lastGrantTime(int position) {
    return requesters.lastGrantTime(itemAt(position));
  }

  @Override
  public int lastWinner() {
    return lastWinners[shownQueue];
  }

  private int itemAt(int position) {
    return shown[FIRST_ITEM + Objects.checkIndex(position, size())];
  }
}
