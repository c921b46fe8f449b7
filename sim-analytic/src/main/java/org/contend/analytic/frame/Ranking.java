package org.contend.analytic.frame;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.contend.analytic.Solution;
import org.contend.core.metric.Metric;

/** Picks the solution to trust most, by what each says of its own error. */
public final class Ranking {
  /** An estimate that may be further off than this is never the one to trust. */
  private static final double FAR_OFF = 0.1;

  private Ranking() {}

  /** An exact one, or else the one with the least expected error, or else one that states none. */
  public static Optional<String> best(Map<String, Solution> solved) {
    Comparator<Map.Entry<String, Solution>> byError =
        Comparator.comparingDouble(entry -> error(entry.getValue()));
    return solved.entrySet().stream()
        .filter(entry -> error(entry.getValue()) <= FAR_OFF)
        .min(byError.thenComparing(entry -> !entry.getValue().exact()))
        .map(Map.Entry::getKey);
  }

  /** Marks each estimate that has no doubt of its own, and yet is far from a better one. */
  public static Map<String, Solution> crossChecked(Map<String, Solution> solved) {
    Map<String, Solution> checked = new LinkedHashMap<>(solved);
    best(solved)
        .map(solved::get)
        .filter(best -> error(best) < ExpectedError.DOUBTFUL)
        .ifPresent(best -> checked.replaceAll((label, solution) -> against(best, solution)));
    return checked;
  }

  private static Solution against(Solution best, Solution solution) {
    Double own = solution.figures().metrics().get(Metric.THROUGHPUT);
    Double better = best.figures().metrics().get(Metric.THROUGHPUT);
    if (own == null
        || better == null
        || solution.expectedError().orElse(0) >= ExpectedError.DOUBTFUL) {
      return solution;
    }
    double distance = Math.abs(own / better - 1);
    return distance >= ExpectedError.DOUBTFUL
        ? new ExpectedError(distance, "its throughput is far from that of a more accurate model")
            .attachTo(solution)
        : solution;
  }

  private static double error(Solution solution) {
    return solution.expectedError().orElse(solution.exact() ? 0 : FAR_OFF);
  }
}
