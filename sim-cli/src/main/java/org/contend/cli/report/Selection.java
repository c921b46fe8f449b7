package org.contend.cli.report;

import java.util.Arrays;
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
record Selection(List<Integer> shown, Set<Integer> detailed, int first) {
  static final int MOST_SHOWN = 10_000;
  static final int MOST_DETAILED = 100;

  /** Selects among points with these variables; the one that sizing chose is never left out. */
  static Selection of(
      List<Map<String, Object>> points,
      Set<String> variables,
      IntPredicate hasFigures,
      Optional<Map<String, Object>> choice) {
    Levels numbering = new Levels(variables);
    List<int[]> levels = points.stream().map(numbering::of).toList();
    int[] shown = Thinning.ofGrid(IntStream.range(0, points.size()).toArray(), levels, MOST_SHOWN);
    int[] computed = Arrays.stream(shown).filter(hasFigures).toArray();
    int[] detailed = Thinning.ofGrid(computed.length > 0 ? computed : shown, levels, MOST_DETAILED);
    // The first point of a sweep is often trivial, with one processor or no load.
    int middle = detailed.length == 0 ? -1 : detailed[detailed.length / 2];
    int first = choice.map(points::indexOf).filter(index -> index >= 0).orElse(middle);
    return new Selection(List.copyOf(including(first, shown)), including(first, detailed), first);
  }

  private static Set<Integer> including(int first, int[] points) {
    return IntStream.concat(IntStream.of(first), Arrays.stream(points))
        .filter(index -> index >= 0)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
