package org.contend.scenario.run;

import java.util.List;
import java.util.function.BiConsumer;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.PackedPoint;

/** Other machines that compute points, each through {@link Evaluation#compute}. */
public interface Cluster {

  /**
   * Computes points in any order, and returns when all have ended.
   *
   * @param scenario what to run
   * @param simulates false for the models alone
   * @param points indices into the scenario's points
   * @param finished to be called on the calling thread, once for each point, as soon as it has
   *     ended
   */
  void compute(
      Scenario scenario,
      boolean simulates,
      List<Integer> points,
      BiConsumer<Integer, PackedPoint> finished);
}
