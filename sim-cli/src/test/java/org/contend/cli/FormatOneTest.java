package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.FILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the first version wrote, every later one must open. */
class FormatOneTest {

  private static final Path FIXTURE =
      Path.of(System.getProperty("contend.root"), "sim-cli/src/test/fixtures/format-1");

  @TempDir Path copy;
  private Path results;

  @BeforeEach
  void copyFixture() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURE).skip(1)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(FIXTURE.relativize(file)));
      }
    }
    results = copy.resolve("results");
  }

  @Test
  void reportLosesNothingOfTheResults() throws IOException {
    List<String> rows = Files.readAllLines(results.resolve("results.csv"));
    Files.delete(results.resolve("results.csv"));

    String json = Outcome.of("", "report --format json", results).text();

    assertThat(json).isEqualTo(Files.readString(FIXTURE.resolve("results/results.json")));
    List<String> rebuilt = Files.readAllLines(results.resolve("results.csv"));
    // Newer columns come last.
    assertThat(rows).allMatch(row -> rebuilt.stream().anyMatch(now -> now.startsWith(row + ",")));
    assertThat(results.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void theResolvedScenarioInTheResultsStillLoads() {
    assertThat(Outcome.of("", "check", results.resolve("results.json")).text())
        .contains("4 points");
  }

  /** Even with other random streams, two 99.99% intervals fail to meet less than once in 10,000. */
  @Test
  void theScenarioStillOwnsItsFolderAndMeansTheSame() throws IOException {
    Results before = ResultsJson.read(results.resolve("results.json"));

    Outcome run = Outcome.of("", "run", copy.resolve("scenario.yaml"), "--out", results);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("reused");
    List<PointResult> after = ResultsJson.read(results.resolve("results.json")).points();
    assertThat(after).hasSameSizeAs(before.points());
    for (int index = 0; index < after.size(); index++) {
      Estimate old = before.points().get(index).simulated(Metric.THROUGHPUT).orElseThrow();
      Estimate now = after.get(index).simulated(Metric.THROUGHPUT).orElseThrow();
      assertThat(after.get(index).variables()).isEqualTo(before.points().get(index).variables());
      assertThat(now.relativeHalfWidth()).isLessThan(0.03);
      assertThat(now.mean()).isCloseTo(old.mean(), within(old.halfWidth() + now.halfWidth()));
    }
  }

  /** The first version did not note which file gave the results. */
  @Test
  void anEditedScenarioRunsAndTheEarlierResultsAreKept() throws IOException {
    Outcome.of("", "run --seed 2", copy.resolve("scenario.yaml"), "--out", results).text();

    assertThat(results.toFile().listFiles((any, name) -> name.startsWith("results-")))
        .singleElement(FILE)
        .hasSameBinaryContentAs(FIXTURE.resolve("results/results.json").toFile());
  }

  @Test
  void anEditedTableIsLeftAlone() throws IOException {
    Path csv = results.resolve("results.csv");
    Files.writeString(csv, Files.readString(csv).replace(",light,", ",quiet,"));

    assertThat(Outcome.of("", "report", results).refusal()).contains("results.csv");
    assertThat(csv).content().contains(",quiet,");
  }
}
