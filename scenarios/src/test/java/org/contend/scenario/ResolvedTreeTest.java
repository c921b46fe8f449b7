package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.load;
import static org.contend.scenario.Loading.point;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResolvedTreeTest {

  static List<BundledScenario> bundled() {
    return BundledScenario.all();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aResultsFileLoadsAsTheScenarioThatItCameFrom(BundledScenario bundled) throws IOException {
    Scenario first = ScenarioLoader.standard().load(bundled.path());
    assertThat(first.warnings()).isEmpty();
    assertThat(first.name()).isEqualTo(bundled.title());
    byte[] written = asResults(first);
    Scenario second =
        ScenarioLoader.standard().withFolder(first.folder()).load(written, "results.json");
    assertThat(asResults(second)).isEqualTo(written);
    assertSamePoints(first, second);
  }

  @Test
  void aResultsFileMayBeLargerThanAScenario(@TempDir Path folder) throws IOException {
    Scenario first = load(lines("sweep: {N: [2, 3]}; processors: $N; memories: 2"));
    PointResult bulky = PointResult.of(Map.of()).withError("x".repeat(FileLimits.BYTES));
    Path file = folder.resolve("results.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      ResultsJson.write(Results.of("1", first.tree(), List.of(bulky)), out);
    }
    assertSamePoints(first, ScenarioLoader.standard().load(file));
  }

  @Test
  void aResultsFileAwayFromItsTracesSaysWhereTheyAreSought(@TempDir Path folder)
      throws IOException {
    Scenario first =
        ScenarioLoader.standard().load(BundledScenario.find("trace").orElseThrow().path());
    Path file = Files.write(folder.resolve("results.json"), asResults(first));
    assertThatThrownBy(() -> ScenarioLoader.standard().load(file))
        .hasMessageContaining(
            folder.resolve("traces/matmul-0.lackey.gz") + ": there is no such file")
        .hasMessageContaining("relative to its folder: copy this file into that folder");
  }

  @Test
  void everyDigitSurvivesAResultsFile() throws IOException {
    Scenario first =
        load(
            lines(
                "sweep: {p: [1/3, 1e-7]}; processors: {name: a$$b, count: 2, think: {type:"
                    + " geometric, p: $p * 2/3}}; memories: 2; run: {seed: 9007199254740993}"));
    assertSamePoints(first, ScenarioLoader.standard().load(asResults(first), "results.json"));
    assertThat(first.points().get(0).system().processorGroups().get(0).name()).isEqualTo("a$b");
  }

  @Test
  void aPointsTextIgnoresVariablesOtherPointsAndTitles() {
    Scenario swept =
        load(
            lines(
                "name: x; sweep: {size: [2, 8], G: [4]}; processors: $size / 2; memories: $G;"
                    + " compare: size"));
    assertThat(swept.points().get(1).canonicalText()).isEqualTo(point(SMALLEST).canonicalText());
    assertThat(swept.points().get(1).tree()).isEqualTo(point(SMALLEST).tree());
  }

  @Test
  void aPointsTextChangesWithAllThatDecidesItsResult() {
    List<String> changes =
        List.of(
            "name=unchanged",
            "timing=asynchronous",
            "processors=5",
            "processors.name=a",
            "processors.think=1",
            "processors.fork=2",
            "processors.service=2",
            "processors.access={type: repeat, probability: 0.1}",
            "processors.access={type: repeat, probability: 0.10000000000000002}",
            "memories=5",
            "memories.service=2",
            "memories.arbiter=random",
            "interconnect={type: buses, count: 4}",
            "resubmission=random",
            "mapping=xor",
            "models=none",
            "run.seed=2",
            "run.confidence=0.9",
            "run.precision=1%",
            "run.max_requests=9",
            "run.cycles=9",
            "run.replications=9",
            "run.warmup=9",
            "run.per_unit=true",
            "transient=9");
    assertThat(changes)
        .extracting(change -> point(SMALLEST, change).canonicalText())
        .doesNotHaveDuplicates();
  }

  @Test
  void bundledScenariosAreFoundByNameOrId() {
    assertThat(BundledScenario.find("Hot_Spot").map(BundledScenario::id))
        .contains("examples/hot-spot");
    assertThat(BundledScenario.find("examples/cases").map(BundledScenario::fileName))
        .contains("cases.json");
    assertThat(BundledScenario.find("examples")).isEmpty();
  }

  static void assertSamePoints(Scenario first, Scenario second) {
    assertThat(second.points()).hasSameSizeAs(first.points());
    for (Point point : first.points()) {
      Point again = second.points().get(point.index());
      assertThat(again.variables()).isEqualTo(point.variables());
      assertThat(again.canonicalText()).isEqualTo(point.canonicalText());
      assertThat(again.system()).isEqualTo(point.system());
      assertThat(second.baselineOf(point.index())).isEqualTo(first.baselineOf(point.index()));
    }
  }

  private static byte[] asResults(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsJson.write(Results.of("1", scenario.tree(), List.of()), out);
    return out.toByteArray();
  }
}
