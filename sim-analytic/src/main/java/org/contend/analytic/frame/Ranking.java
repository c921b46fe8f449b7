package org.contend.analytic.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contend.analytic.Solution;
import org.contend.core.policy.StandardResubmission;
import org.contend.core.system.Multiprocessor;

/** Picks the solution to trust most. */
public final class Ranking {
  /**
   * A chain whose only fault is the arbiter comes first. The rest go by their mean error in the
   * model-accuracy studies, where they fit the same systems and outside their weak spots.
   */
  private static final List<String> BY_ACCURACY =
      List.of(
          "exact-chain",
          "exact-bus",
          "takacs",
          "mva",
          "flow-equivalent",
          "boguslavsky",
          "boguslavsky-tabulated",
          "fork-join",
          "bhandarkar",
          "rate-adjusted",
          "semi-markov",
          "boguslavsky-poisson",
          "halachmi",
          "strecker",
          "patel",
          "nogami-sumida");

  private Ranking() {}

  /** An exact one; or else the most accurate, preferring one made for the system's policy. */
  public static Optional<String> best(SystemView view, Map<String, Solution> solved) {
    Multiprocessor system = view.system();
    List<String> order = new ArrayList<>(List.of("exact-chain"));
    if (system.resubmission() == StandardResubmission.RANDOM) {
      order.addAll(List.of("rate-adjusted", "strecker"));
    } else if (system.resubmission() == StandardResubmission.DISCARD) {
      order.add("strecker");
    }
    if (!view.hasUniformAccess() && view.processors() <= WeakSpots.FEW_PROCESSORS) {
      order.add("semi-markov");
    }
    order.addAll(BY_ACCURACY);
    Solution open = solved.get("boguslavsky");
    if (open != null && WeakSpots.isNoted(open)) {
      order.add(order.indexOf("boguslavsky"), "semi-markov");
    }
    // Users' models have not been measured, so they come last.
    order.addAll(solved.keySet());
    return solved.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(Bounds.LABEL))
        .min(
            Comparator.comparing((Map.Entry<String, Solution> entry) -> !entry.getValue().exact())
                .thenComparingInt(entry -> order.indexOf(entry.getKey())))
        .map(Map.Entry::getKey);
  }
}
