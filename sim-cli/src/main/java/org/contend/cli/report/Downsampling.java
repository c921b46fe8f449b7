package org.contend.cli.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Picks a part of what is too much for the page. */
final class Downsampling {
  private Downsampling() {}

  /** At most so many of the indices below {@code count}, evenly spaced, with the first and last. */
  static IntStream evenly(int count, int most) {
    int kept = Math.min(count, most);
    double step = (count - 1.0) / Math.max(1, kept - 1);
    return IntStream.range(0, kept).map(position -> (int) Math.round(position * step));
  }

  /**
   * At most so many of the points. Whole values of a variable go, always of the one that has the
   * most, so that a grid stays a grid and no curve gets holes.
   *
   * @param levels the level of each variable, for each point of the sweep
   */
  static int[] ofGrid(int[] points, List<int[]> levels, int most) {
    int[] kept = points;
    while (kept.length > most) {
      int[] fewer = withFewerLevels(kept, levels, (double) most / kept.length);
      kept = fewer.length < kept.length ? fewer : picked(kept, most);
    }
    return kept;
  }

  private static int[] withFewerLevels(int[] points, List<int[]> levels, double share) {
    IntFunction<int[]> levelsInUse =
        variable ->
            Arrays.stream(points)
                .map(point -> levels.get(point)[variable])
                .distinct()
                .sorted()
                .toArray();
    Optional<Integer> finest =
        IntStream.range(0, levels.get(0).length)
            .boxed()
            .max(Comparator.comparingInt(variable -> levelsInUse.apply(variable).length));
    if (finest.isEmpty()) {
      return points;
    }
    int[] used = levelsInUse.apply(finest.get());
    int[] kept = picked(used, Math.max((used.length + 1) / 2, (int) (used.length * share)));
    return Arrays.stream(points)
        .filter(point -> Arrays.binarySearch(kept, levels.get(point)[finest.get()]) >= 0)
        .toArray();
  }

  private static int[] picked(int[] items, int most) {
    return evenly(items.length, most).map(position -> items[position]).toArray();
  }
}
