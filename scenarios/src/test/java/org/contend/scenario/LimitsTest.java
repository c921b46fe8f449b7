package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.load;
import static org.contend.scenario.Loading.problem;
import static org.contend.scenario.Loading.problems;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contend.core.system.Multiprocessor;
import org.contend.scenario.read.tree.FileLimits;
import org.junit.jupiter.api.Test;

class LimitsTest {

  @Test
  void anEndlessStreamIsRefusedAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '#';
          }
        };
    assertThatThrownBy(() -> ScenarioLoader.standard().load(endless, "stdin"))
        .hasMessage("stdin: the limit is 16 MB in a scenario file");
  }

  @Test
  void nesting() {
    assertThat(problems(SMALLEST + "x-deep: " + "[".repeat(31) + "]".repeat(31))).isEmpty();
    assertThat(problem(SMALLEST + "x-deep: " + "[".repeat(50_000)))
        .isEqualTo("a.yaml:3:40: the limit is 32 levels of nesting");
    assertThat(problem(SMALLEST + chain("x-0: &v0 1", "x-%d: &v%1$d [*v%d]", 40)))
        .endsWith("32 levels of nesting");
    assertThat(problem("memories: 1\nprocessors: " + "(".repeat(400) + "1" + ")".repeat(400)))
        .endsWith("32 levels of nesting");
  }

  @Test
  void aliasesAndVariablesCannotMultiplyWithoutBound() {
    String aliases = chain("x-0: &v0 1", "x-%d: &v%1$d [*v%d, *v%2$d, *v%2$d, *v%2$d]", 30);
    assertThat(problem(SMALLEST + aliases)).contains("the limit is 2,500,000 values in a file");
    String repeats = "x-long: &a " + "x".repeat(90_000) + "\nx-many: [" + "*a, ".repeat(1000) + "]";
    assertThat(problem(SMALLEST + repeats)).contains("the limit is 2,500,000 values in a file");
    String variables = chain("sweep:\n v0: 1", " v%d: [[$v%d, $v%2$d, $v%2$d, $v%2$d]]", 30);
    assertThat(problem(SMALLEST + variables))
        .contains("sweep.v11: the limits are 2,500,000 values");
    String texts = chain("sweep:\n v0: text", " v%d: $v%d $v%2$d", 60);
    assertThat(problem(SMALLEST + texts)).contains("100,000 characters in one text");
  }

  @Test
  void longTextsAndLongArithmetic() {
    assertThat(problem(SMALLEST + "name: " + "x".repeat(200_000)))
        .endsWith("100,000 characters in one text");
    assertThat(problem("memories: 1\nprocessors: 1" + "+0".repeat(600)))
        .endsWith("1,000 characters of arithmetic");
    assertThat(problems("memories: 1\nprocessors: 1" + "+0".repeat(499))).isEmpty();
  }

  @Test
  void aListOneLongerThanATableMayBe() {
    assertThat(problem(SMALLEST + "x-list: [" + "1,".repeat(FileLimits.LIST) + "1]"))
        .isEqualTo("a.yaml:3:2000010: the limit is 1,000,000 entries in one list or table");
  }

  @Test
  void sweeps() {
    assertThat(problem(SMALLEST + "sweep: {a: {from: 1, to: 1e18}}"))
        .contains("sweep.a.to: the limit is 1,000,000 points");
    assertThat(problem(SMALLEST + "sweep: {a: {from: 1, to: 1e6}, b: {from: 1, to: 1e6}}"))
        .endsWith("and this has 1,000,000,000,000");
    assertThat(problem(SMALLEST + chain("sweep:", " v%d: 1", 257)))
        .endsWith("the limit is 256 variables");
    assertThat(problems(SMALLEST + chain("", "unknown%d: 1", 500)))
        .hasSize(101)
        .last()
        .asString()
        .contains("only the first 100");
  }

  @Test
  void pointsAreMadeOnlyWhenTheyAreAskedFor() {
    Map<String, Object> tree =
        new HashMap<>(load(lines("sweep: {N: 1, M: 1}; processors: $N; memories: $M")).tree());
    tree.put(
        "sweep",
        new TreeMap<>(
            Map.of("N", Map.of("from", 1, "to", 1000), "M", Map.of("from", 1, "to", 1000))));
    List<Point> points = ScenarioLoader.standard().withoutValidation().load(tree).points();
    assertThat(points.size()).isEqualTo(FileLimits.POINTS);
    assertThat(points.get(999_998).system()).isEqualTo(Multiprocessor.of(999, 1000));
  }

  /** Lines whose format gets each number from 1 to {@code length}, and the one before it. */
  private static String chain(String first, String format, int length) {
    return IntStream.rangeClosed(1, length)
        .mapToObj(i -> String.format(Locale.ROOT, format, i, i - 1))
        .collect(Collectors.joining("\n", first + "\n", "\n"));
  }
}
