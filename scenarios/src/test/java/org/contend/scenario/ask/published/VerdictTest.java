package org.contend.scenario.ask.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.run.Runner;
import org.contend.scenario.run.Scenarios;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.TableEntry;
import org.contend.scenario.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two processors on M modules have throughput 2 − 1/M. The run asks for an interval of 0.5%, and
 * finds right figures wrong once in a thousand seeds.
 */
class VerdictTest {
  static final String SYSTEM =
      """
      sweep: {M: [2, 4]}
      processors: 2
      memories: $M
      models: [exact-chain, strecker, boguslavsky, boguslavsky-poisson]
      run: {precision: 0.5%}
      published:
        figures:
          - metric: throughput
      """;

  private static final List<PointResult> SIMULATED = results(Runner.simulating());

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "value: 1.7500; AGREES",
        "value: 2 - 1/$M; AGREES",
        "value: 1.8000; DIFFERS",
        "value: 1.8; AGREES",
        "value: 2; DIFFERS",
        "value: 1.8000, interval: 2%; AGREES",
        "value: 1.8000, interval: 0.036; AGREES",
        "value: 1.8000, interval: 0.2%; DIFFERS",
        "columns: [value, interval], rows: [[1.8000, 0.036]]; AGREES",
        "columns: [exact-chain], rows: [[1.750]]; AGREES",
        "columns: [exact-chain], rows: [[1.751]]; DIFFERS",
        "columns: [value, boguslavsky-poisson error], rows: [[1.7500, -12.69]]; AGREES",
        "columns: [value, boguslavsky-poisson error], rows: [[1.7500, -12.71%]]; DIFFERS",
        "columns: [boguslavsky-poisson error], rows: [[-12.70]]; AGREES",
        "columns: [boguslavsky-poisson error], rows: [[-16.00]]; DIFFERS",
        "columns: [takacs], rows: [[1.750]]; UNCHECKED"
      })
  void aNumberAgreesWithinBothIntervalsAndItsRounding(String figure, Verdict expected) {
    assertThat(entry(figure).verdict()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1.570; printed: 1.570, expected: 1.750; KNOWN",
        "1.470; printed: 1.570, expected: 1.750; DIFFERS",
        "1.570; printed: 1.570, expected: 1.950; DIFFERS",
        "1.750; printed: 1.570, expected: 1.750; AGREES",
        "1.570; up_to: 11%, confirmed_by: exact-chain; KNOWN",
        "1.470; up_to: 11%, confirmed_by: exact-chain; DIFFERS",
        "1.570; up_to: 11%, confirmed_by: boguslavsky-poisson; DIFFERS",
        "1.570; up_to: 11%, where: {M: 2}; DIFFERS"
      })
  void aKnownDifferenceHoldsOnlyWhereItsEvidenceDoes(String value, String known, Verdict expected) {
    TableEntry entry = entry("value: " + value + ", known: {reason: Because., " + known + "}");
    assertThat(entry.verdict()).contains(expected);
    assertThat(entry.checks().get(0).reason().equals("Because."))
        .isEqualTo(expected == Verdict.KNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "value: 1.7500; KNOWN; AGREES",
        "value: 1.6500; DIFFERS; DIFFERS",
        "value: 1.6500, interval: 5%; KNOWN; AGREES",
        "columns: [M, value], rows: [[2, 1.5000]]; DIFFERS; UNCHECKED",
        "columns: [exact-chain], rows: [[1.7500]]; DIFFERS; AGREES"
      })
  void aReferencePinsOurOwnValueUnderABoundedGap(String values, Verdict cell, Verdict claim) {
    Reproduction judged =
        judge(
            SIMULATED,
            "where: {M: 4}, value: 1.570, known: {reason: Because., up_to: 11%},"
                + (" reference: {method: By hand., " + values + "}"));
    assertThat(judged.figures().get(0).entries().get(0).verdict()).contains(cell);
    assertThat(judged.claims().get(0).verdict()).isEqualTo(claim);
  }

  @Test
  void aBoundedGapWithoutAReferenceGetsAWarning() {
    assertThat(Scenarios.load(scenario("value: 1.5, known: {reason: So., up_to: 20%}")).warnings())
        .singleElement()
        .asString()
        .contains("up_to also excuses a wrong system");
  }

  /** The first processor is granted the one module in every cycle, and never waits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "metric: wait, value: 3; UNCHECKED",
        "metric: wait, group: memory, value: 3; UNCHECKED",
        "metric: wait, claims: {text: Short., value: {to: 3.5}}; UNCHECKED",
        "metric: wait, reference: {method: None., value: 3}; UNCHECKED",
        "metric: wait, value: 0; DIFFERS",
        "metric: wait, group: first, value: 0; AGREES",
        "metric: throughput, value: 1; AGREES"
      })
  void aWaitThatNeverEndsConfirmsNothing(String figure, Verdict expected) {
    String yaml =
        """
        processors: [{name: first, count: 1}, {name: others, count: 3}]
        memories: {count: 1, arbiter: fixed-priority}
        models: none
        published: {figures: {%s}}
        """;
    Scenario scenario = Scenarios.load(yaml.formatted(figure));
    assertThat(Runner.simulating().run(scenario).published().orElseThrow().count(expected)).isOne();
  }

  @Test
  void aRunThatDidNotConvergeConfirmsNothing() {
    Scenario scenario =
        Scenarios.load(
            scenario("value: 2 - 1/$M, claims: {text: It rises., rises_with: M}"),
            "run={precision: 0.001%, max_requests: 1e5}");
    Reproduction judged = Runner.simulating().run(scenario).published().orElseThrow();
    assertThat(judged.count(Verdict.UNCHECKED)).isEqualTo(3);
    assertThat(judged.claims().get(0).reason()).isEqualTo("the run did not converge at M = 2");
  }

  @ParameterizedTest
  @CsvSource({"1.528, KNOWN", "1.530, DIFFERS"})
  void anotherModelExplainsOnlyItsOwnValue(String value, Verdict expected) {
    String known = "known: {reason: Mixed up., explained_by: boguslavsky-poisson}";
    assertThat(entry("columns: [boguslavsky], rows: [[" + value + "]], " + known).verdict())
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "model: boguslavsky-poisson, error: 25%; AGREES",
        "model: boguslavsky-poisson, error: 15%; DIFFERS",
        "model: boguslavsky-poisson, error: 15%, where: {M: {from: 3}}; AGREES",
        "model: boguslavsky-poisson, error: 2e1%; DIFFERS",
        "model: boguslavsky-poisson, error: 2e1%, about: true; AGREES",
        "model: boguslavsky-poisson, error: {to: 0%}; AGREES",
        "model: boguslavsky-poisson, error: {from: 0%}; DIFFERS",
        "model: boguslavsky-poisson, error: 1%, known: {error: 25%, reason: So.}; KNOWN",
        "model: boguslavsky-poisson, error: 1%, known: {error: 15%, reason: So.}; DIFFERS",
        "model: exact-chain, error: 0%; AGREES",
        "model: boguslavsky-poisson, falls_with: M; AGREES",
        "model: boguslavsky-poisson, rises_with: M; DIFFERS",
        "model: exact-chain, falls_with: M; UNCHECKED",
        "model: boguslavsky, closer_than: boguslavsky-poisson; AGREES",
        "model: boguslavsky-poisson, closer_than: boguslavsky; DIFFERS",
        "rises_with: M; AGREES",
        "falls_with: M; DIFFERS",
        "rises_with: M, where: {M: 2}; UNCHECKED",
        "value: {from: 1.4, to: 1.8}; AGREES",
        "value: {to: 1.6}; DIFFERS"
      })
  void aClaimIsTestedAtEveryPointItCovers(String claim, Verdict expected) {
    Reproduction judged = judge(SIMULATED, "claims: [{text: It is so., " + claim + "}]");
    assertThat(judged.claims().get(0).verdict()).isEqualTo(expected);
    assertThat(judged.passed()).isEqualTo(expected != Verdict.DIFFERS);
  }

  @Test
  void theModelsAloneLeaveMeasuredValuesUnchecked() {
    Reproduction judged =
        judge(
            results(Runner.solving()),
            "columns: [M, value, exact-chain], rows: [[2, 9.9, 1.50], [4, ~, 1.75]]");
    assertThat(judged.count(Verdict.UNCHECKED)).isEqualTo(1);
    assertThat(judged.count(Verdict.AGREES)).isEqualTo(2);
  }

  @Test
  void aTransientIsComparedCycleByCycle() {
    String yaml =
        """
        processors: 2
        memories: 1
        transient: {cycles: 3, replications: 100}
        published:
          figures: {metric: arrivals, columns: [cycle, value], rows: [[0, 2], [1, 1], [2, 2]]}
        """;
    Reproduction judged = Runner.simulating().run(Scenarios.load(yaml)).published().orElseThrow();
    assertThat(judged.figures().get(0).entries())
        .extracting(entry -> entry.verdict().orElseThrow())
        .containsExactly(Verdict.AGREES, Verdict.AGREES, Verdict.DIFFERS);
  }

  @Test
  void verdictsSurviveTheResultsFileAndARunOfItsScenario(@TempDir Path folder) throws IOException {
    String figure =
        "columns: [M, value, strecker error, max], extras: max, rows: [[2, 1.500, 0.0, 2],"
            + " [4, 1.800, ~, 2]], claims: {text: It rises., rises_with: M}";
    String json = Scenarios.json(Runner.simulating().run(Scenarios.load(scenario(figure))));
    Results read = ResultsJson.read(Files.writeString(folder.resolve("results.json"), json));
    assertThat(read.published().orElseThrow().count(Verdict.DIFFERS)).isEqualTo(1);
    assertThat(Scenarios.json(read)).isEqualTo(json);
    Scenario again = ScenarioLoader.standard().load(read.scenario());
    assertThat(Scenarios.json(Runner.simulating().run(again))).isEqualTo(json);
  }

  static String scenario(String figure) {
    return SYSTEM.replace("metric: throughput", "{metric: throughput, " + figure + "}");
  }

  private static TableEntry entry(String figure) {
    Reproduction judged = judge(SIMULATED, "where: {M: 4}, " + figure);
    TableEntry entry = judged.figures().get(0).entries().get(0);
    assertThat(entry.simulated().orElseThrow().relativeHalfWidth()).isLessThan(0.005);
    return entry;
  }

  private static List<PointResult> results(Runner runner) {
    return runner.run(Scenarios.load(SYSTEM)).points();
  }

  private static Reproduction judge(List<PointResult> results, String figure) {
    return Scenarios.load(scenario(figure)).judge(results).orElseThrow();
  }
}
