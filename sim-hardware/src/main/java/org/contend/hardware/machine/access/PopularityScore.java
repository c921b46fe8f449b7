package org.contend.hardware.machine.access;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.ProcessorGroup;
import org.contend.hardware.machine.wiring.Floorplan;

/**
 * Scores a target by how popular its module is, less the mean score. Under an uneven pattern, most
 * of a run's noise is how often the popular modules happened to be drawn, and the sum of these
 * scores, whose expectation is 0, is a control for that.
 */
final class PopularityScore {

  private PopularityScore() {}

  static IntToDoubleFunction of(ProcessorGroup group, Floorplan plan) {
    if (group.access() instanceof HotSpotAccess hot) {
      double share = hot.fraction() + (1 - hot.fraction()) / plan.modules();
      return share < 1 ? module -> module == hot.module() ? 1 - share : -share : module -> 0;
    }
    if (group.access() instanceof WeightedAccess weighted) {
      double[] shares = weighted.probabilities();
      double[] scores = centred(shares, shares);
      return module -> scores[module];
    }
    // A chain's draws have its stationary shares only if each one is the next one's "last".
    if (group.access() instanceof MarkovAccess markov
        && group.fork() == 1
        && plan.system().resubmission() == StandardResubmission.SAME_MODULE) {
      double[] shares = markov.stationary();
      double[] loads = new double[shares.length];
      Arrays.setAll(loads, i -> shares[i] / plan.system().memoryGroups().get(i).count());
      double[] scores = centred(loads, shares);
      return module -> scores[plan.groupOfModule(module)];
    }
    return module -> 0;
  }

  /** Squares favour the busiest modules, whose queues are the ones that hold the system back. */
  private static double[] centred(double[] loads, double[] shares) {
    double most = Arrays.stream(loads).max().orElseThrow();
    double[] scores = Arrays.stream(loads).map(load -> load / most * (load / most) - 1).toArray();
    double mean =
        IntStream.range(0, scores.length)
            .mapToDouble(i -> shares[i] * scores[i])
            .reduce(0, Double::sum);
    return Arrays.stream(scores).map(score -> score - mean).toArray();
  }
}
