package org.contend.cli.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which points the page holds, by their index in the sweep.
 *
 * @param shown those with figures, ascending
 * @param detailed those of them with a diagram, distributions and cycles too
 * @param first the one that is selected when the page opens
 */
record KeptPoints(List<Integer> shown, Set<Integer> detailed, int first) {
  static final int MOST_SHOWN = 10_000;
  static final int MOST_DETAILED = 100;

  /** Selects among points with these variables; the one that sizing chose is never left out. */
  static KeptPoints of(
      List<Map<String, Object>> points,
      Set<String> variables,
      IntPredicate hasFigures,
      Optional<Map<String, Object>> choice) {
    VariableLevels numbering = new VariableLevels(variables);
    List<int[]> levels = points.stream().map(numbering::of).toList();
    int[] shown =
        Downsampling.ofGrid(IntStream.range(0, points.size()).toArray(), levels, MOST_SHOWN);
    int[] computed = Arrays.stream(shown).filter(hasFigures).toArray();
    boolean mustChoose = shown.length > MOST_DETAILED && computed.length > 0;
    int[] detailed = Downsampling.ofGrid(mustChoose ? computed : shown, levels, MOST_DETAILED);
    int first =
        choice
            .map(points::indexOf)
            .filter(index -> index >= 0)
            .orElseGet(() -> mostCentral(detailed, levels));
    return new KeptPoints(List.copyOf(including(first, shown)), including(first, detailed), first);
  }

  /** The edges of a sweep are often trivial, with one processor or no load. -1 if there is none. */
  private static int mostCentral(int[] points, List<int[]> levels) {
    return Arrays.stream(points)
        .boxed()
        .min(Comparator.comparingLong(point -> remoteness(point, points, levels)))
        .orElse(-1);
  }

  private static long remoteness(int point, int[] others, List<int[]> levels) {
    long distance = 0;
    for (int other : others) {
      for (int variable = 0; variable < levels.get(point).length; variable++) {
        distance += Math.abs(levels.get(point)[variable] - levels.get(other)[variable]);
      }
    }
    return distance;
  }

  private static Set<Integer> including(int first, int[] points) {
    return IntStream.concat(IntStream.of(first), Arrays.stream(points))
        .filter(index -> index >= 0)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
