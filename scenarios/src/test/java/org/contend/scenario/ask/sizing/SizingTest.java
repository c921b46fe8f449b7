package org.contend.scenario.ask.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.run.Scenarios.json;
import static org.contend.scenario.run.Scenarios.load;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.contend.core.metric.Metric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.Candidate.Outcome;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.run.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At 99.99% confidence, a verdict is wrong at most once in 10,000 seeds. */
class SizingTest {

  private static final String BANKS =
      """
      sweep: {M: {from: 1, to: 12}}
      processors: 4
      memories: $M
      models: none
      run: {cycles: 1000, warmup: 50, confidence: 99.99%, max_requests: 3e6, controls: false}
      """;

  private static final String MIX =
      """
      sweep: {M: {from: 2, to: 8}, B: {from: 1, to: 4}}
      processors: {count: 5, think: {type: geometric, p: 0.5}}
      memories: {count: $M, arbiter: random}
      interconnect: {type: buses, count: $B}
      models: [exact-chain]
      run: {cycles: 2000, warmup: 50, confidence: 99.99%}
      """;

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 0.45, 0.3})
  void agreesWithTheExactChainOnAMixOfModulesAndBuses(double limit) {
    Scenario scenario = load(MIX);
    List<PointResult> exact = Runner.solving().run(scenario).points();
    Predicate<PointResult> qualifies =
        point -> point.best().orElseThrow().figures().get(Metric.WAIT).value() <= limit;
    PointResult cheapest =
        exact.stream()
            .filter(qualifies)
            .min(
                Comparator.comparingDouble(
                    point ->
                        (Long) point.variables().get("M")
                            + 2.3 * (Long) point.variables().get("B")))
            .orElseThrow();

    Results results = size(load(MIX, "models=none"), "$M + 2.3 * $B", "wait <= " + limit);

    assertThat(results.choice()).contains(cheapest.variables());
    for (int index = 0; index < exact.size(); index++) {
      assertThat(verdict(results, index))
          .isIn(Outcome.UNTRIED, qualifies.test(exact.get(index)) ? Outcome.MEETS : Outcome.MISSES);
    }
  }

  /** Four modules give exactly 2.62097. */
  @ParameterizedTest
  @CsvSource({"2.612, 4", "2.630, 5"})
  void runsLongerWhereAnIntervalStraddlesTheLimit(double limit, long modules) {
    SimulationResult first =
        Runner.simulating().run(load(BANKS, "M=4")).points().get(0).simulation().orElseThrow();
    assertThat(first.get(Metric.THROUGHPUT).contains(limit)).isTrue();

    Results results = size(load(BANKS), null, "throughput >= " + limit);

    assertThat(results.choice()).contains(Map.of("M", modules));
    assertThat(verdict(results, 3)).isNotEqualTo(Outcome.UNDECIDED);
    assertThat(results.points().get(3).simulation().orElseThrow().requests())
        .isGreaterThan(first.requests());
  }

  /** Two processors on two modules give exactly 1.5. */
  @Test
  void aPointOnTheLimitStaysUndecidedAtTheCap() {
    Results results =
        size(load(BANKS, "processors=2", "run.max_requests=5e5"), null, "throughput >= 1.5");

    assertThat(IntStream.range(0, 7).mapToObj(index -> verdict(results, index)))
        .containsExactly(
            Outcome.MISSES,
            Outcome.UNDECIDED,
            Outcome.MEETS,
            Outcome.MEETS,
            Outcome.MEETS,
            Outcome.MEETS,
            Outcome.UNTRIED);
    assertThat(results.choice()).contains(Map.of("M", 3L));
    assertThat(results.points().get(1).simulation().orElseThrow().requests())
        .isBetween(300_000L, 550_000L);
  }

  /** With one module, three processors wait for ever and the fourth never does. */
  @Test
  void aPointInWhichAProcessorStarvesMeetsNothing() {
    Scenario scenario =
        load(
            """
            sweep: {M: [1, 2, 4, 8]}
            processors: 4
            memories: {count: $M, arbiter: fixed-priority}
            run: {precision: 1%, confidence: 99.99%}
            """);
    Results results = size(scenario, null, "wait <= 0.5");

    assertThat(results.choice()).contains(Map.of("M", 8L));
    assertThat(verdict(results, 0)).isEqualTo(Outcome.MISSES);
    assertThat(size(scenario, null, "throughput >= 1").choice()).contains(Map.of("M", 2L));
  }

  /** Each slow service leaves one more request queued for good, so the true wait is K − 1. */
  @Test
  void aBacklogThatBuildsUpSlowlyDoesNotPassForNone() {
    Scenario scenario =
        load(
            """
            sweep: {K: [1, 2, 16, 64]}
            processors: {count: 1, outstanding: $K, port: queued}
            memories:
              count: 1
              service: {type: table, values: [1, 2], probabilities: [0.99999, 0.00001]}
            run: {max_requests: 2e7}
            """);

    assertThat(size(scenario, "-$K", "wait <= 0.5").choice()).contains(Map.of("K", 1L));
  }

  @Test
  void aRunThatDoesNotConvergeDecidesNothing() {
    Scenario scenario = load(BANKS, "M=[2, 12]", "run={precision: 0.001%, max_requests: 1e5}");
    Results results = size(scenario, null, "throughput >= 3");

    assertThat(results.choice()).isEmpty();
    assertThat(List.of(verdict(results, 0), verdict(results, 1))).containsOnly(Outcome.UNDECIDED);
  }

  /** One module serves one request in every cycle, and each waits for the other three. */
  @ParameterizedTest
  @CsvSource({
    "throughput >= 1, 1",
    "throughput > 1, 2",
    "wait_max <= 3, 1",
    "Wait-P50 < 3, 2",
    "cpu.wait <= 6 / 2, 1",
    "memory.throughput >= 0.9 * $M, 1"
  })
  void readsEachFormOfRequirement(String requirement, long modules) {
    assertThat(size(load(BANKS), null, requirement).choice()).contains(Map.of("M", modules));
  }

  @Test
  void everyRequirementMustHoldAndNothingHasToImproveWithCost() {
    Results results = size(load(BANKS), "-$M", "throughput >= 2", "memory_utilization >= 60%");

    assertThat(results.choice()).contains(Map.of("M", 4L));
  }

  @Test
  void withNoQualifyingPointAllAreTried() {
    Results results = size(load(BANKS), null, "throughput >= 4");

    assertThat(results.choice()).isEmpty();
    assertThat(results.points())
        .allMatch(point -> point.candidate().orElseThrow().verdict() == Outcome.MISSES);
  }

  @Test
  void theModelsChooseAmongEqualCosts() {
    assertThat(size(load(BANKS, "models=auto"), "1", "wait <= 1").choice())
        .contains(Map.of("M", 12L));
    assertThat(size(load(BANKS), "1", "wait <= 1").choice()).contains(Map.of("M", 3L));
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBytes() {
    Goal goal = Goal.of(load(BANKS), List.of("throughput >= 2.6"), Optional.empty());

    assertThat(json(Sizing.search(goal, Runner.simulating().withThreads(3))))
        .isEqualTo(json(Sizing.search(goal, Runner.simulating().withThreads(1))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wait = 1             | $M | must be a metric",
        "wiat <= 1            | $M | Did you mean \"wait\"",
        "wait <= $X           | $M | X",
        "memory_utilization <= 80 | $M | Write 80% or 0.8",
        "cpu.fairness >= 90   | $M | Write 90% or 0.9",
        "throughput >= 80%    | $M | is counted in requests/cycle",
        "gpu.wait <= 1        | $M | unknown group",
        "bus_utilization <= 1 | $M | no point of this scenario",
        "wait <= 1            | '' | single quotes",
        "wait <= 1            | 1 / ($M - 7) | minimize"
      })
  void aWrongQuestionIsRefusedBeforeAnythingRuns(String requirement, String cost, String message) {
    assertThatThrownBy(() -> Goal.of(load(BANKS), List.of(requirement), Optional.of(cost)))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(message);
  }

  @Test
  void twoVariablesNeedACost() {
    assertThatThrownBy(() -> size(load(MIX), null, "wait <= 1"))
        .hasMessageContaining("--minimize '$M + $B'");
  }

  private static Results size(Scenario scenario, String cost, String... requirements) {
    return Sizing.search(
        Goal.of(scenario, List.of(requirements), Optional.ofNullable(cost)), Runner.simulating());
  }

  private static Outcome verdict(Results results, int index) {
    return results.points().get(index).candidate().orElseThrow().verdict();
  }

  @Test
  void theDefaultCostMayBeAVariableWithAHyphen() {
    Scenario scenario = load("sweep: {bank-count: [2, 4]}\nprocessors: 4\nmemories: $bank-count");
    Goal goal = Goal.of(scenario, List.of("wait <= 1"), Optional.empty());
    assertThat(goal.cost()).isEqualTo("${bank-count}");
    assertThat(goal.costOf(1)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wait <= 0.1",
        "wait_p99 <= 0",
        "wait_max <= 0",
        "cpu.response <= 1",
        "module-0.wait <= 0.1",
        "queue_length <= 9",
        "processor_utilization >= 10%"
      })
  void aPointThatDiscardsIsNotJudgedByItsSurvivors(String requirement) {
    Results results = size(load(BANKS, "M=[2, 4]", "resubmission=discard"), null, requirement);

    assertThat(results.choice()).isEmpty();
    assertThat(List.of(verdict(results, 0), verdict(results, 1))).containsOnly(Outcome.UNDECIDED);
  }

  /** Strecker's formula accepts 60.2% of the requests at 3 modules, and 68.4% at 4. */
  @Test
  void aPointThatDiscardsIsJudgedByWhatCountsEveryRequest() {
    Scenario scenario = load(BANKS, "resubmission=discard");

    assertThat(size(scenario, null, "acceptance >= 65%").choice()).contains(Map.of("M", 4L));
  }

  @Test
  void aPolicyThatMayDiscardIsJudgedWhereItDoesNot() {
    Scenario scenario = load(BANKS, "processors=$N", "N=[1, 2]", "M=2", "resubmission=discard");

    assertThat(size(scenario, "-$N", "wait <= 0.1").choice()).contains(Map.of("N", 1L, "M", 2L));
  }
}
