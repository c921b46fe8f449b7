package org.contend.scenario.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.scenario.run.Scenarios.json;
import static org.contend.scenario.run.Scenarios.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contend.scenario.Scenario;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Results;
import org.contend.scenario.store.ResultsFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReuseTest {

  private static final String SWEEP =
      """
      sweep: {N: [2, 3]}
      processors: $N
      memories: 4
      compare: {variable: N, baseline: 2}
      run: {cycles: 500, warmup: 50}
      """;

  @TempDir Path folder;
  private int reused;

  @BeforeEach
  void runOnce() {
    run(Runner.simulating(), load(SWEEP));
  }

  @Test
  void aWidenedSweepReusesItsPointsAndEndsAsAFreshRunWould() {
    Scenario wider = load(SWEEP.replace("[2, 3]", "[4, 3, 2]"));

    assertThat(json(run(Runner.simulating(), wider)))
        .isEqualTo(json(Runner.simulating().run(wider)));
    assertThat(reused).isEqualTo(2);
  }

  @Test
  void aRenamedVariableReusesThePointsUnderItsNewName() {
    Results results = run(Runner.simulating(), load(SWEEP.replace("N", "P")));

    assertThat(reused).isEqualTo(2);
    assertThat(results.points().get(0).variables()).isEqualTo(Map.of("P", 2L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "memories=5",
        "resubmission=random",
        "run.seed=2",
        "run.cycles=501",
        "run.confidence=0.9",
        "models=none"
      })
  void aChangedPointIsNeverReused(String change) {
    run(Runner.simulating(), load(SWEEP, change));

    assertThat(reused).isZero();
  }

  @Test
  void solvingAndSimulatingKeepTheirPointsApart() {
    run(Runner.solving(), load(SWEEP));
    assertThat(reused).isZero();

    assertThat(run(Runner.simulating(), load(SWEEP)).points())
        .allMatch(point -> point.simulation().isPresent());
    assertThat(reused).isEqualTo(2);
  }

  @Test
  void aClusterGetsOnlyTheMissingPointsAndItsAnswersAreStored() {
    Scenario wider = load(SWEEP.replace("[2, 3]", "[2, 3, 4, 5]"));
    Cluster backwards =
        (scenario, simulates, points, finished) -> {
          assertThat(points).containsExactly(2, 3);
          Evaluation elsewhere = Runner.simulating().start(scenario);
          List.of(3, 2).forEach(point -> finished.accept(point, elsewhere.compute(point)));
        };

    assertThat(json(run(Runner.simulating().withCluster(backwards), wider)))
        .isEqualTo(json(Runner.simulating().run(wider)));
    run(Runner.simulating(), wider);
    assertThat(reused).isEqualTo(4);
  }

  private Results run(Runner runner, Scenario scenario) {
    try (ResultsFolder results = ResultsFolder.open(folder, scenario.name(), false)) {
      return runner
          .withStore(results.points())
          .withProgress(progress -> reused = progress.reused())
          .run(scenario);
    }
  }

  @Test
  void aPointThatRunsOutOfMemoryOnAClusterIsTriedOnceMoreAlone() {
    Scenario wider = load(SWEEP.replace("[2, 3]", "[2, 3, 4, 5, 6]"));
    String error = FailureMessages.describe(new OutOfMemoryError());
    PackedPoint failed = PackedPoint.of(PointResult.of(Map.of()).withError(error));
    List<List<Integer>> jobs = new ArrayList<>();
    Cluster crowded =
        (scenario, simulates, points, finished) -> {
          jobs.add(points);
          for (int point : points) {
            boolean fits = point == 2 || (point == 3 && points.size() == 1);
            finished.accept(
                point, fits ? Runner.simulating().start(scenario).compute(point) : failed);
          }
        };

    Results results = run(Runner.simulating().withCluster(crowded), wider);

    assertThat(jobs).containsExactly(List.of(2, 3, 4), List.of(3), List.of(4));
    assertThat(results.points())
        .map(point -> point.error().isPresent())
        .containsExactly(false, false, false, false, true);
  }
}
