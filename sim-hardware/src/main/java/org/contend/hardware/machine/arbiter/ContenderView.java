package org.contend.hardware.machine.arbiter;

import java.util.Objects;
import org.contend.core.policy.Contenders;
import org.contend.core.policy.CustomArbiter;
import org.contend.hardware.random.Generator;

/** Shows the items in a queue's bag to a plug-in arbiter. */
final class ContenderView implements Contenders {
  private final Requesters requesters;
  private int[] bag = new int[0];
  private int lastWinner;
  private double now;

  ContenderView(Requesters requesters) {
    this.requesters = requesters;
  }

  /** The position of the arbiter's choice. */
  int ask(CustomArbiter arbiter, int[] bag, int lastWinner, double now, Generator random) {
    this.bag = bag;
    this.lastWinner = lastWinner;
    this.now = now;
    int position = arbiter.choose(this, random);
    if (position < 0 || position >= size()) {
      throw new IllegalStateException(
          "the arbiter " + arbiter.label() + " chose position " + position + " of " + size());
    }
    return position;
  }

  @Override
  public int size() {
    return bag[UnorderedQueues.SIZE];
  }

  @Override
  public int requester(int position) {
    return requesters.numberOf(itemAt(position));
  }

  @Override
  public double issueTime(int position) {
    return requesters.issueTime(now, itemAt(position));
  }

  @Override
  public double lastGrantTime(int position) {
    return requesters.lastGrantTime(itemAt(position));
  }

  @Override
  public int lastWinner() {
    return lastWinner;
  }

  private int itemAt(int position) {
    return bag[UnorderedQueues.FIRST_ITEM + Objects.checkIndex(position, size())];
  }
}
