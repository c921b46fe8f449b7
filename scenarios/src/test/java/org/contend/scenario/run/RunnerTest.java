package org.contend.scenario.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contend.scenario.run.Scenarios.json;
import static org.contend.scenario.run.Scenarios.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.Difference;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.Prediction;
import org.contend.scenario.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {

  private static final String SWEEP =
      """
      sweep: {N: [2, 3, 5], policy: [same-module, random]}
      processors: $N
      memories: 4
      resubmission: $policy
      compare: {variable: policy, baseline: same-module}
      run: {cycles: 2000, warmup: 50}
      """;

  @Test
  void anyNumberOfThreadsGivesTheSameBytes() {
    String alone = json(Runner.simulating().withThreads(1).run(load(SWEEP)));

    assertThat(alone).contains("\"difference\"");
    for (int threads : new int[] {2, 3, 16}) {
      assertThat(json(Runner.simulating().withThreads(threads).run(load(SWEEP)))).isEqualTo(alone);
    }
  }

  @Test
  void aPointDoesNotDependOnItsSweep() {
    PointResult inSweep = Runner.simulating().run(load(SWEEP)).points().get(4);
    PointResult alone = only("{processors: 5, memories: 4, run: {cycles: 2000, warmup: 50}}");

    assertThat(inSweep.variables()).isEqualTo(Map.of("N", 5L, "policy", "same-module"));
    assertThat(inSweep.withVariables(Map.of())).isEqualTo(alone);
  }

  @Test
  void theResolvedScenarioRunsAgainToTheSameBytes() {
    Results first = Runner.simulating().run(load(SWEEP));

    assertThat(json(Runner.simulating().run(ScenarioLoader.standard().load(first.scenario()))))
        .isEqualTo(json(first));
  }

  @Test
  void aModelsErrorIsRelativeToTheSimulation() {
    PointResult point = only("{processors: 4, memories: 4, run: {cycles: 2000}}");

    double simulated = point.simulated(Metric.THROUGHPUT).orElseThrow().mean();
    Prediction strecker = point.models().get("strecker").predicted(Metric.THROUGHPUT).orElseThrow();
    assertThat(strecker.value()).isEqualTo(2.734375);
    assertThat(strecker.errorPercent().orElseThrow())
        .isCloseTo(100 * (2.734375 - simulated) / simulated, within(1e-8));
    assertThat(point.bestModel()).contains("exact-chain");
    assertThat(point.skipped().get("takacs")).contains("asynchronous");
  }

  @Test
  void solvingSimulatesNothingAndNoneSolvesNothing() {
    PointResult solved = Runner.solving().run(load("{processors: 2, memories: 2}")).points().get(0);
    PointResult simulated = only("{processors: 2, memories: 2, models: none, run: {cycles: 100}}");

    assertThat(solved.simulation()).isEmpty();
    assertThat(solved.best().orElseThrow().predicted(Metric.THROUGHPUT))
        .contains(Prediction.of(1.5));
    assertThat(simulated.models()).isEmpty();
    assertThat(simulated.skipped()).isEmpty();
  }

  @Test
  void aNamedModelMustFitSomePoint() {
    String yaml =
        "sweep: {K: [2, 1]}\nprocessors: {count: 2, fork: $K}\nmemories: 2\nmodels: [strecker]";

    assertThat(Runner.solving().run(load(yaml)).points())
        .extracting(point -> point.skipped().keySet())
        .containsExactly(Set.of("strecker"), Set.of());
    assertThatThrownBy(() -> Runner.simulating().run(load(yaml.replace("[2, 1]", "[2, 3]"))))
        .isInstanceOf(ScenarioException.class)
        .hasMessageContainingAll("test.yaml:4:", "\"strecker\" fits no point");
  }

  /** Exactly 2.734375 − 2.620968; the interval misses that for one seed in 10,000. */
  @Test
  void aPairedDifferenceCoversTheExactOne() {
    List<PointResult> points =
        Runner.simulating()
            .run(
                load(
                    SWEEP.replace("[2, 3, 5]", "[4]"), "run.cycles=50000", "run.confidence=99.99%"))
            .points();

    Difference.Change change =
        points.get(1).difference().orElseThrow().metrics().get(Metric.THROUGHPUT);
    assertThat(points.get(0).difference()).isEmpty();
    assertThat(change.estimate().halfWidth()).isLessThan(0.02);
    assertThat(change.estimate().mean()).isCloseTo(0.113407, within(change.estimate().halfWidth()));
    double baseline = points.get(0).simulated(Metric.THROUGHPUT).orElseThrow().mean();
    assertThat(change.percent().orElseThrow())
        .isCloseTo(100 * change.estimate().mean() / baseline, within(1e-6));
  }

  @Test
  void commonRandomNumbersCancelWhereTheVariableChangesNothing() {
    String yaml =
        SWEEP
            .replace("[2, 3, 5]", "[1]")
            .replace("warmup: 50", "warmup: 50, replications: 2")
            .replace("$N", "{count: $N, think: {type: geometric, p: 0.5}}");
    PointResult point = Runner.simulating().run(load(yaml)).points().get(1);

    assertThat(point.simulated(Metric.THROUGHPUT).orElseThrow().halfWidth()).isPositive();
    // That no difference was seen does not make it exactly 0.
    assertThat(point.difference().orElseThrow().metrics().get(Metric.THROUGHPUT).estimate())
        .isEqualTo(new Estimate(0, point.simulated(Metric.THROUGHPUT).orElseThrow().halfWidth()));
  }

  @Test
  void progressRisesToTheEnd() {
    List<Progress> seen = new ArrayList<>();

    Runner.simulating().withThreads(3).withProgress(seen::add).run(load(SWEEP));

    assertThat(seen).extracting(Progress::finished).isSorted().contains(1, 2, 3, 4, 5);
    assertThat(seen).last().isEqualTo(new Progress(6, 0, 6, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptEndsTheRun(int threads) {
    Thread caller = Thread.currentThread();
    Runner runner = Runner.simulating().withThreads(threads).withProgress(once(caller));
    Scenario scenario =
        load(
            "{sweep: {N: [1, 2, 3]}, processors: $N, memories: 4, run: {cycles: 1e6, replications:"
                + " 1e4}}");

    try {
      assertThatThrownBy(() -> runner.run(scenario)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static Consumer<Progress> once(Thread caller) {
    AtomicBoolean interrupted = new AtomicBoolean();
    return progress -> {
      if (!interrupted.getAndSet(true)) {
        caller.interrupt();
      }
    };
  }

  private static PointResult only(String yaml) {
    return Runner.simulating().run(load(yaml)).points().get(0);
  }

  @Test
  void noModelIsTrustedOnAddresses() {
    PointResult point =
        only("{processors: {count: 4, access: {type: stride, bytes: 4}}, memories: 4}");

    assertThat(point.models()).containsKey("exact-chain");
    assertThat(point.bestModel()).isEmpty();
  }

  /** The true wait is 0.5, and the estimates range from 0.001 to 5. */
  @Test
  void anEstimateOfTheWaitOfProcessorsInStepCarriesANote() {
    PointResult point =
        only(
            "{processors: [{count: 1, think: 1000}, {count: 1, think: 1001}], memories: {count: 1,"
                + " service: 100}}");

    assertThat(point.models().get(point.bestModel().orElseThrow()).notes())
        .anyMatch(note -> note.startsWith("Its waits can be off"));
  }
}
