package org.contend.scenario.run.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.run.Runner;
import org.contend.scenario.store.ResultsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceRunTest {
  private static final String SCENARIO =
      """
      processors: {count: 2, access: {type: trace, files: [own.trace]}}
      memories: 2
      """;

  @TempDir Path folder;

  @Test
  void theStrideExampleCollapsesUnderInterleaveAndRecoversUnderXor() {
    List<PointResult> points = example("stride");
    assertThat(points.get(0).simulated(Metric.THROUGHPUT).orElseThrow().mean()).isEqualTo(1);
    assertThat(warnings(points.get(0))).singleElement().asString().contains("to 1 of the 16");
    assertThat(points.get(1).simulated(Metric.THROUGHPUT).orElseThrow().lower()).isGreaterThan(9);
    assertThat(warnings(points.get(1))).isEmpty();
  }

  @Test
  void theTraceExamplePlaysEveryAccessOfItsProgram() {
    // Each of four cores saves a register of two words, and makes 64 sums of 16 products of two
    // loads.
    long accesses = 4 * (2 + 64 * (16 * 2 + 1));
    for (PointResult point : example("trace")) {
      SimulationResult run = point.simulation().orElseThrow();
      assertThat(run.requests()).isEqualTo(accesses * run.replications());
      assertThat(point.models().values()).isNotEmpty().allMatch(ModelResult::fitted);
    }
  }

  @Test
  void aBadLineFarDownIsFoundBeforeAnythingRuns() throws IOException {
    assertThatThrownBy(() -> withTrace("LD 4\n".repeat(1000) + "LD four\n"))
        .isInstanceOf(ScenarioException.class)
        .hasMessageContainingAll("own.trace:1001: ", "\"LD four\"", "LD|ST <address>");
  }

  @Test
  void aChangedTraceInvalidatesStoredPointsAndAnUnchangedOneDoesNot() throws IOException {
    assertThat(reusedAfterStoring("LD 0\nLD 4\n")).isZero();
    assertThat(reusedAfterStoring("LD 0\nLD 4\n")).isEqualTo(1);
    assertThat(reusedAfterStoring("LD 0\nLD 8\n")).isZero();
  }

  private int reusedAfterStoring(String trace) throws IOException {
    Scenario scenario = withTrace(trace);
    AtomicInteger reused = new AtomicInteger();
    try (ResultsFolder out = ResultsFolder.open(folder.resolve("out"), scenario.name(), false)) {
      Runner runner = Runner.simulating().withStore(out.points());
      out.publish(runner.withProgress(now -> reused.set(now.reused())).run(scenario), List.of());
    }
    return reused.get();
  }

  private Scenario withTrace(String trace) throws IOException {
    Files.writeString(folder.resolve("own.trace"), trace);
    return ScenarioLoader.standard().load(Files.writeString(folder.resolve("own.yaml"), SCENARIO));
  }

  private static List<PointResult> example(String name) {
    Path file = BundledScenario.find(name).orElseThrow().path();
    return Runner.simulating().run(ScenarioLoader.standard().load(file)).points();
  }

  private static List<String> warnings(PointResult point) {
    return point.simulation().orElseThrow().warnings();
  }
}
