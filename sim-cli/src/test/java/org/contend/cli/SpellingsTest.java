package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.verdict.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user wrote is read, and shown again, as it was meant. */
class SpellingsTest {

  private static final String REPLAY =
      """
      processors: {count: 1, access: {type: trace, files: ["v${version}.csv"]}}
      memories: 4
      models: none
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeTraces() throws IOException {
    for (String version : List.of("1.1", "1.9", "1.10")) {
      Files.writeString(folder.resolve("v" + version + ".csv"), "address\n0x40\n0x80\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sweep: {version: [\"1.10\"]}                     | --seed=1",
        "sweep: {version: [1.10]}                         | --seed=1",
        "sweep: {version: ['1.9']}                        | --set=version=1.10",
        "cases: [{version: '1.1'}, {version: '1.10'}]     | --set=version=1.10",
        "cases: [{version: '1.10', twice: 2 * $version}]  | --seed=1"
      })
  void aVersionInAPathKeepsItsLastZero(String variables, String option) throws IOException {
    Results results = run(variables + "\n" + REPLAY, option);

    assertThat(results.traces()).singleElement().matches(it -> it.file().endsWith("v1.10.csv"));
    assertThat(values(results, "version")).containsExactly("1.10");
  }

  @Test
  void quotedLabelsStayTextThroughTheResultsAndCanBeABaseline() throws IOException {
    Results results =
        run(
            """
            cases: [{id: "007", N: "2"}, {id: "7", N: "3"}, {id: "true", N: 4}, {id: 08, N: 5}]
            processors: $N
            memories: 2
            compare: {variable: id, baseline: 007}
            run: {cycles: 100}
            """,
            "--seed=1");

    assertThat(values(results, "id")).containsExactly("007", "7", "true", 8L);
    assertThat(values(results, "N")).containsExactly(2L, 3L, 4L, 5L);
    assertThat(results.points().get(1).difference().orElseThrow().baseline()).isEqualTo("007");
    Path stored = folder.resolve("out/results.json");
    assertThat(Outcome.of("", "run --format json", stored).text())
        .isEqualTo(Files.readString(stored));
  }

  @Test
  void aPublishedRowFindsThePointOfAQuotedLabel() throws IOException {
    Results results =
        run(
            """
            cases: [{id: "1.10", M: 2}, {id: "1.1", M: 4}, {id: "8", M: 8}]
            processors: 2
            memories: $M
            published:
              figures:
                metric: throughput
                columns: [id, value]
                rows: [["1.10", 1.5], [1.1, 1.75], [8, 1.9]]
            """,
            "--seed=1");

    assertThat(results.published().orElseThrow().count(Verdict.AGREES)).isEqualTo(3);
  }

  @Test
  void initWritesQuotedLabelsWithTheirQuotes() throws IOException {
    String written = Outcome.of("", "init --out - -N 2 -M 2 --set cases=[{id:\t'007'}]").text();

    assertThat(values(run(written, "--set=run.cycles=100"), "id")).containsExactly("007");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve -", "solve - --set b=[1,2]", "timeline -"})
  void aDollarSignInANameIsShown(String command) {
    String scenario =
        "{cases: [{b: 1}], processors: [{name: a$$b, count: 1}, {name: c, count: 1}], memories: 2}";

    assertThat(Outcome.of(scenario, command).text()).contains("a$b: 1 processor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outstanding 1073741825 | at most 1073741824, not 1073741825",
        "--outstanding 123456789012 | not 123456789012",
        "--rate 1.0000000001 | not 1.0000000001"
      })
  void aRefusedNumberIsGivenInFull(String option, String message) {
    assertThat(Outcome.of("", "run -N 1 -M 1 " + option).refusal()).contains(message);
  }

  private Results run(String scenario, String option) throws IOException {
    Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
    Outcome.of("", "run", file, option, "--out", folder.resolve("out")).text();
    return ResultsJson.read(folder.resolve("out/results.json"));
  }

  private static List<Object> values(Results results, String variable) {
    return results.points().stream()
        .map(PointResult::variables)
        .map(variables -> variables.get(variable))
        .toList();
  }
}
