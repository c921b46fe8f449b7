package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.load;
import static org.contend.scenario.Loading.point;
import static org.contend.scenario.Loading.values;

import java.util.List;
import java.util.Map;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Poisson;
import org.contend.core.system.ProcessorGroup;
import org.contend.scenario.document.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {from: 1, to: 4}                  | [1, 2, 3, 4]
          {from: 1, to: 6, step: 2}         | [1, 3, 5]
          {from: 3, to: 1, step: -1}        | [3, 2, 1]
          {from: 0.1, to: 0.4, step: 0.1}   | [0.1, 0.2, 0.3, 0.4]
          {from: -0.3, to: 0.1, step: 10%}  | [-0.3, -0.2, -0.1, 0, 0.1]
          {from: 1, to: 1000, times: 10}    | [1, 10, 100, 1000]
          {from: 8, to: 1, times: 1/2}      | [8, 4, 2, 1]
          {from: 5, to: 5}                  | [5]
          7                                 | [7]
          [1/4, 2*3, 5%]                    | [0.25, 6, 0.05]
          """)
  void rangesAndLists(String written, String expected) {
    Scenario scenario =
        load(lines("sweep: {x: " + written + "}; processors: 1 + floor(abs($x)); memories: 1"));
    assertThat(values(scenario, "x")).hasToString(expected);
  }

  @Test
  void casesChangeSlowestAndTheLastVariableFastest() {
    Scenario scenario =
        load(
            """
            sweep: {B: [1, 2], K: [1, 3]}
            cases: [{N: 4, M: 8}, {M: 2, N: 6}]
            processors: {count: $N, fork: $K}
            memories: $M
            interconnect: {type: buses, count: $B}
            """);
    assertThat(scenario.variables()).containsExactly("N", "M", "B", "K");
    assertThat(scenario.points())
        .extracting(Point::system)
        .extracting(
            system ->
                ""
                    + system.processors()
                    + system.modules()
                    + system.buses().getAsInt()
                    + system.processorGroups().get(0).fork())
        .containsExactly("4811", "4813", "4821", "4823", "6211", "6213", "6221", "6223");
  }

  @Test
  void anUnusedVariableWarnsInASweepOnly() {
    assertThat(load(SMALLEST + "sweep: {x: [1, 2]}").warnings())
        .extracting(Problem::toString)
        .containsExactly(
            "a.yaml:3:9: sweep.x: nothing uses $x, so it only labels points that are alike");
    Scenario labelled = load(SMALLEST + "cases: [{x: 1-2, y: a}, {x: 0.50}]");
    assertThat(labelled.warnings()).isEmpty();
    assertThat(values(labelled, "x")).containsExactly("1-2", 0.5);
    assertThat(values(labelled, "y")).containsExactly("a", "");
  }

  @Test
  void variablesMayUseOthersAndDifferOnlyInCase() {
    Point point =
        point(
            """
            sweep: {T: [{type: Geometric, p: $m}], M: 2 * $n-$cpus, m: 0.5, n: 5, cpus: 2, hot-share: 10%}
            processors: {name: core-$n, count: $n-1, think: $T, access: {type: hot-spot, fraction: $hot-share}}
            memories: $M
            """);
    assertThat(point.variables()).containsEntry("T", Map.of("type", "geometric", "p", 0.5));
    assertThat(point.system().modules()).isEqualTo(8);
    assertThat(point.system().processorGroups())
        .containsExactly(
            ProcessorGroup.of(4)
                .withName("core-5")
                .withThink(Geometric.of(0.5, 0))
                .withAccess(new HotSpotAccess(0.1, 0)));
  }

  @Test
  void aVariableMayGiveATypeOrWholeGroups() {
    Scenario scenario =
        load(
            """
            cases: [{t: poisson, G: 3}, {t: Geometric, G: [1, {count: 2, service: 2}]}]
            processors: {count: 2, think: {type: $t, Mean: 6/2}}
            memories: $G
            """);
    assertThat(scenario.points())
        .extracting(point -> point.system().think(0, 0))
        .containsExactly(Poisson.of(3, 0), Geometric.withMean(3, 0));
    assertThat(scenario.points())
        .extracting(point -> point.system().memoryGroups().size())
        .containsExactly(1, 2);
  }

  @Test
  void pointsShareWhatDoesNotVary() {
    List<Point> points =
        load(lines(
                "sweep: {N: [1, 2]}; processors: $N; memories: {count: 2, service: {type: poisson,"
                    + " mean: 9}}"))
            .points();
    assertThat(points.get(0).system().service(0, 0)).isSameAs(points.get(1).system().service(0, 0));
    assertThat(points.get(0).run()).isSameAs(points.get(1).run());
  }

  @Test
  void arithmeticOverAPoint() {
    Point point =
        point(lines("cases: [{M: 8, cost: 3/2, kind: fast}]; processors: 2; memories: $M"));
    assertThat(point.evaluate("$M + 4*$cost")).isEqualTo(14);
    assertThat(point.evaluate("1/4")).isEqualTo(0.25);
    assertThatThrownBy(() -> point.evaluate("$kind + 1"))
        .hasMessage("$kind is \"fast\", which is no number");
    assertThatThrownBy(() -> point.evaluate("$cots"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Did you mean $cost?");
  }

  @Test
  void aBaselineInTheSweepDiffersInItsVariableAlone() {
    Scenario scenario =
        load(
            """
            sweep: {N: [2, 4], policy: [random, same-module, discard], M: [1, 2]}
            processors: $N
            memories: $M
            resubmission: $policy
            compare: {variable: policy, baseline: Same_Module}
            """);
    assertThat(scenario.comparison()).contains(new Comparison("policy", "same-module"));
    assertThat(baselines(scenario)).containsExactly(2, 3, -1, -1, 2, 3, 8, 9, -1, -1, 8, 9);
  }

  @Test
  void aBaselineAmongCases() {
    String body =
        "sweep: {M: [1, 2]}; processors: {count: $N, fork: $K}; memories: $M; compare: {variable:"
            + " K, baseline: 1}; ";
    assertThat(baselines(load(lines(body + "cases: [{K: 2, N: 3}, {K: 1, N: 4}]"))))
        .containsExactly(2, 3, -1, -1);
    String paired = "cases: [{K: 1, N: 3, tag: a}, {K: 1, N: 4, tag: b}, {K: 2, N: 4, tag: c}]";
    assertThat(baselines(load(lines(body + paired)))).containsExactly(-1, -1, -1, -1, 2, 3);
    assertThat(Loading.problem(lines(body + paired.replace("2, N: 4", "2, N: 5"))))
        .endsWith("case 2 (from 0) has no baseline case with the same N");
  }

  private static List<Integer> baselines(Scenario scenario) {
    return scenario.points().stream()
        .map(point -> scenario.baselineOf(point.index()).orElse(-1))
        .toList();
  }
}
