package org.contend.scenario.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.scenario.run.Scenarios.load;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.ModelResult;
import org.contend.scenario.results.PointResult;
import org.junit.jupiter.api.Test;

/**
 * How often the 95% interval of a change in percent holds the truth. Each test is a two-sided
 * binomial one at the 0.1% level. {@code -Dcoverage.seeds=1000} is the full measurement.
 */
class ChangeCoverageTest {

  private static final double FALSE_ALARMS = 0.001;

  private static final String POLICIES =
      """
      sweep: {seed: {from: 1, to: SEEDS}, policy: [same-module, random]}
      resubmission: $policy
      compare: {variable: policy, baseline: random}
      models: none
      """;

  /** The wait is 6.7 times as long under same-module, so the baseline's noise counts most. */
  @Test
  void aLargeChangeInTheWaitOfASmallCrossbar() {
    String system =
        """
        processors: {count: 4, think: {type: geometric, mean: 20}}
        memories: {count: 4, service: {type: geometric, mean: 10}}
        run: {precision: 1%, seed: $seed}
        """;
    List<PointResult> solved =
        Runner.solving().run(load(sweep(1) + system, "models=[exact-chain]")).points();
    double truth = 100 * (exactWait(solved.get(0)) / exactWait(solved.get(1)) - 1);

    assertCovered(changesInWait(system, Integer.getInteger("coverage.seeds", 200)), truth, 0.1);
  }

  /** No model is exact here. The mean of the 40 seeds, near +3170%, stands in for the truth. */
  @Test
  void aHugeChangeUnderAServiceThatVariesWidely() {
    List<Estimate> changes =
        changesInWait(
            """
            processors: {count: 16, think: {type: geometric, mean: 36}}
            memories: {count: 16, service: {type: moments, mean: 4, cv: 4}}
            run: {precision: 0.5%, seed: $seed}
            """,
            40);

    assertCovered(changes, changes.stream().mapToDouble(Estimate::mean).sum() / 40, 0.1);
  }

  private static void assertCovered(List<Estimate> changes, double truth, double widest) {
    int covered = (int) changes.stream().filter(change -> change.contains(truth)).count();
    System.out.printf(Locale.ROOT, "%+.1f%%: %d of %d%n", truth, covered, changes.size());
    BinomialDistribution nominal = new BinomialDistribution(changes.size(), 0.95);
    assertThat(covered)
        .isBetween(
            nominal.inverseCumulativeProbability(FALSE_ALARMS / 2),
            nominal.inverseCumulativeProbability(1 - FALSE_ALARMS / 2));
    assertThat(changes).allMatch(change -> change.relativeHalfWidth() < widest);
  }

  private static List<Estimate> changesInWait(String system, int seeds) {
    return Runner.simulating().run(load(sweep(seeds) + system)).points().stream()
        .flatMap(point -> point.difference().stream())
        .map(difference -> difference.metrics().get(Metric.WAIT).inPercent().orElseThrow())
        .toList();
  }

  private static String sweep(int seeds) {
    return POLICIES.replace("SEEDS", Integer.toString(seeds));
  }

  private static double exactWait(PointResult point) {
    ModelResult chain = point.models().get("exact-chain");
    assertThat(chain.exact()).isTrue();
    return chain.figures().get(Metric.WAIT).value();
  }
}
