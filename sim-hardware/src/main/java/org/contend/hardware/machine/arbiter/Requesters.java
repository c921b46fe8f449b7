package org.contend.hardware.machine.arbiter;

import java.util.Arrays;
import org.contend.core.policy.StandardArbiter;
import org.contend.hardware.machine.wiring.CopyLayout;
import org.contend.hardware.machine.wiring.RequestHistory;

/** What an arbiter may know about the items that it chooses from. */
interface Requesters {
  /** How many items there are in all. */
  int items();

  /** The index of the processor or module behind the item. */
  int numberOf(int item);

  double issueTime(double now, int item);

  /** Whether an item's issue time stays the same for as long as it waits. */
  boolean keepIssueTimes();

  /**
   * Whether an item's rank is settled as it arrives, because its owner has no other to win with.
   */
  default boolean keepRanks() {
    return false;
  }

  /** Whether one requester can have items waiting that were issued at different times. */
  default boolean queueUp() {
    return false;
  }

  double lastGrantTime(int item);

  /** The last grant of every processor or module behind the items. */
  double[] lastGrantTimes();

  /** Whether it makes no difference which of two items wins. */
  default boolean areAlike(int item, int other) {
    return false;
  }

  /** Whether two items are alike, or else one requester's, whose issue times tell their order. */
  default boolean needNoDraw(int item, int other) {
    return false;
  }

  /** The item has won, and starts. */
  void confirm(double now, int item);

  /** At a module, processors contend with their requests. */
  record AtModule(CopyLayout layout, RequestHistory history) implements Requesters {
    @Override
    public int items() {
      return layout.requests();
    }

    @Override
    public int numberOf(int request) {
      return layout.numberOf(layout.ownerOf(request));
    }

    @Override
    public double issueTime(double now, int request) {
      return history.issued[request];
    }

    @Override
    public boolean keepIssueTimes() {
      return true;
    }

    @Override
    public boolean keepRanks() {
      return !layout.plan().hasForks() && !layout.plan().hasWindows();
    }

    @Override
    public boolean queueUp() {
      return layout.plan().queuesRequests();
    }

    @Override
    public double lastGrantTime(int request) {
      return history.lastGrant[layout.ownerOf(request)];
    }

    @Override
    public double[] lastGrantTimes() {
      return history.lastGrant;
    }

    @Override
    public boolean areAlike(int request, int other) {
      return layout.firstPartOf(request) == layout.firstPartOf(other);
    }

    @Override
    public boolean needNoDraw(int request, int other) {
      return layout.plan().issuesForksTogether()
          ? areAlike(request, other)
          : layout.ownerOf(request) == layout.ownerOf(other);
    }

    @Override
    public void confirm(double now, int request) {
      // The history moves after the step, so that no module sees another's choice of this cycle.
    }
  }

  /** At the buses, modules contend, each for the request that it would serve. */
  final class AtBuses implements Requesters {
    private final CopyLayout layout;
    private final RequestHistory history;
    private final Queues moduleQueues;
    private final double[] lastGrant;
    private final boolean picksOldest;

    AtBuses(CopyLayout layout, RequestHistory history, Queues moduleQueues) {
      this.layout = layout;
      this.history = history;
      this.moduleQueues = moduleQueues;
      picksOldest = Arbiters.allAre(layout.system(), StandardArbiter.FIFO);
      lastGrant = new double[layout.modules()];
      Arrays.fill(lastGrant, -1);
    }

    @Override
    public int items() {
      return layout.modules();
    }

    @Override
    public int numberOf(int module) {
      return layout.numberOf(module);
    }

    @Override
    public double issueTime(double now, int module) {
      return history.issued[moduleQueues.pickOf(now, module)];
    }

    @Override
    public boolean keepIssueTimes() {
      return picksOldest;
    }

    @Override
    public double lastGrantTime(int module) {
      return lastGrant[module];
    }

    @Override
    public double[] lastGrantTimes() {
      return lastGrant;
    }

    @Override
    public void confirm(double now, int module) {
      lastGrant[module] = now;
    }
  }
}
