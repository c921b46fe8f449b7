package org.contend.hardware.statistics.measure;

import java.util.Arrays;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;

/**
 * The square of the queue that a request finds under uniform access, less its mean over the
 * modules. A fork is as slow as its slowest part, so the longest queues count for more than their
 * length.
 */
final class CrowdControls implements WindowControls {
  private final double odds;
  private final int[] waiting;
  private final Crowd[] byCopy;

  CrowdControls(Engine engine) {
    odds = 1.0 / engine.machine().layout().plan().modules();
    waiting = new int[engine.machine().layout().modules()];
    byCopy = new Crowd[engine.machine().layout().copies()];
    Arrays.setAll(byCopy, copy -> new Crowd());
    engine
        .machine()
        .forEachUngranted(
            (request, module) -> crowdAt(module).squares += 2L * waiting[module]++ + 1);
  }

  @Override
  public void issued(double now, Batch requests, int from) {
    int[] modules = requests.places;
    for (int i = from, count = requests.size; i < count; i++) {
      Crowd crowd = crowdAt(modules[i]);
      long ahead = waiting[modules[i]]++;
      double expected = odds * (double) crowd.squares;
      double excess = (double) (ahead * ahead) - expected;
      crowd.squares += 2 * ahead + 1;
      crowd.found += excess;
      crowd.foundTimesSquares += excess * expected;
    }
  }

  @Override
  public void entered(double now, Batch requests) {
    issued(now, requests, 0);
  }

  @Override
  public void left(double now, Batch requests) {
    int[] modules = requests.places;
    for (int i = 0, count = requests.size; i < count; i++) {
      crowdAt(modules[i]).squares -= 2L * --waiting[modules[i]] + 1;
    }
  }

  @Override
  public void granted(double now, Batch grants, double[] services) {
    left(now, grants);
  }

  @Override
  public void book(double now, CopyTallies tallies) {
    for (int copy = 0; copy < tallies.byCopy().size(); copy++) {
      tallies.of(copy).add(Control.CROWD_FOUND, byCopy[copy].found);
      tallies.of(copy).add(Control.CROWD_TIMES_CROWDS, byCopy[copy].foundTimesSquares);
    }
  }

  private Crowd crowdAt(int module) {
    return byCopy[module & (byCopy.length - 1)];
  }

  /** One copy's sum of the squares of its queues, and its controls. */
  private static final class Crowd {
    private long squares;
    private double found;
    private double foundTimesSquares;
  }
}
