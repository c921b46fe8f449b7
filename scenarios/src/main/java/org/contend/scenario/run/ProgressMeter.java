package org.contend.scenario.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Adds up what the threads report, and tells the listener from one thread at a time. */
final class ProgressMeter {

  private final int total;
  private final Consumer<Progress> listener;
  private final Map<Integer, Double> underWay = new HashMap<>();
  private final BitSet ended = new BitSet();
  private int finished;
  private int reused;

  ProgressMeter(int total, Consumer<Progress> listener) {
    this.total = total;
    this.listener = listener;
  }

  synchronized void advance(int point, double share) {
    if (!ended.get(point)) {
      underWay.merge(point, share, Math::max);
      report();
    }
  }

  /** A point that is run again, for longer, counts once. */
  synchronized void finish(int point, boolean fromStore) {
    if (!ended.get(point)) {
      ended.set(point);
      underWay.remove(point);
      finished++;
      reused += fromStore ? 1 : 0;
      report();
    }
  }

  private void report() {
    double done = finished;
    for (double share : underWay.values()) {
      done += share;
    }
    listener.accept(new Progress(finished, reused, total, Math.min(1, done / total)));
  }
}
