package org.contend.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeptPointsTest {
  @Test
  void keepsEveryPointOfASweepThatFits() {
    KeptPoints selection = select(grid(100, 100), Optional.empty());

    assertThat(selection.shown()).hasSize(10_000);
    assertThat(selection.detailed()).hasSizeBetween(50, 100).contains(0, 9_999, selection.first());
  }

  @Test
  void thinsAGridToAGridWithItsCorners() {
    List<Map<String, Object>> points = grid(1_000, 100);

    List<Integer> shown = select(points, Optional.empty()).shown();

    assertThat(shown).hasSizeBetween(5_000, 10_000).contains(0, 99, 99_900, 99_999);
    assertThat(valuesOf("a", points, shown) * valuesOf("b", points, shown)).isEqualTo(shown.size());
  }

  @Test
  void thinsCasesWhoseVariablesMoveTogether() {
    List<Map<String, Object>> points =
        IntStream.range(0, 30_000).mapToObj(at -> point(at, 2 * at)).toList();

    assertThat(select(points, Optional.empty()).shown()).hasSizeBetween(9_000, 10_000);
  }

  @Test
  void thinsPointsThatNoVariableTellsApart() {
    assertThat(select(Collections.nCopies(300, point(1, 1)), Optional.empty()).detailed())
        .hasSize(100);
  }

  @Test
  void opensAtTheChosenPointEvenWhereThinningDropsItsNeighbours() {
    KeptPoints selection = select(grid(1_000, 100), Optional.of(point(1, 1)));

    assertThat(selection.first()).isEqualTo(101);
    assertThat(selection.shown()).contains(101).doesNotContain(100, 102);
    assertThat(selection.detailed()).contains(101);
  }

  private static KeptPoints select(
      List<Map<String, Object>> points, Optional<Map<String, Object>> choice) {
    return KeptPoints.of(points, new TreeSet<>(Set.of("a", "b")), index -> true, choice);
  }

  private static List<Map<String, Object>> grid(int rows, int columns) {
    return IntStream.range(0, rows * columns)
        .mapToObj(at -> point(at / columns, at % columns))
        .toList();
  }

  private static Map<String, Object> point(long a, long b) {
    return Map.of("a", a, "b", b);
  }

  private static long valuesOf(
      String variable, List<Map<String, Object>> points, List<Integer> indices) {
    return indices.stream().map(index -> points.get(index).get(variable)).distinct().count();
  }
}
