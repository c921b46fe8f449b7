package org.contend.scenario.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;
import org.contend.scenario.results.Difference.Change;
import org.contend.scenario.run.PairedDifferences.Sampled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The intervals of a change, from samples whose truth is known. */
class PairedDifferencesTest {

  private static final int TRIALS = 10_000;

  /**
   * Both figures have a cv of 5%, and their ratio is 30. At a true coverage of 95% to 96.5%, a row
   * fails for fewer than one seed in 100,000.
   */
  @ParameterizedTest
  @CsvSource({
    "32, 32, 0.9",
    "32, 32, 0",
    "32, 32, -0.9",
    "32, 96, 0.9",
    "96, 32, 0.9",
    "96, 32, 0"
  })
  void theIntervalOfARatioHoldsItAndIsNoWiderThanItMustBe(
      int size, int baselineSize, double correlation) {
    Random random = new Random(1);
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Double> own = new ArrayList<>();
      List<Double> baseline = new ArrayList<>();
      for (int i = 0; i < Math.max(size, baselineSize); i++) {
        double shared = random.nextGaussian();
        double rest = Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        own.add(60 + 3 * (correlation * shared + rest));
        baseline.add(2 + 0.1 * shared);
      }
      Change change =
          change(sampled(own.subList(0, size)), sampled(baseline.subList(0, baselineSize)));
      covered += change.inPercent().orElseThrow().contains(2900) ? 1 : 0;
    }

    assertThat((double) covered / TRIALS).isBetween(0.94, 0.975);
  }

  @Test
  void anExactFigureHasTheNoiseOfItsBaselineInPercent() {
    Sampled baseline = sampled(List.of(1.9, 2.0, 2.1));

    Change change = change(sampled(List.of(4.0, 4.0)), baseline);

    assertThat(change.inPercent().orElseThrow().upper())
        .isCloseTo(100 * (4 / baseline.estimate().lower() - 1), within(1e-6));
  }

  @Test
  void aBaselineNearZeroGivesAPercentageNoInterval() {
    Change change = change(sampled(List.of(4.0, 4.1, 4.2)), sampled(List.of(0.1, 0.2, 0.3)));

    assertThat(change.estimate().hasInterval()).isTrue();
    assertThat(change.percent()).hasValue(1950);
    assertThat(change.percentHalfWidth()).isEmpty();
  }

  @Test
  void theRoomForRareEventsDoesNotCancel() {
    Sampled rare = new Sampled(new Estimate(3, 0.5), List.of(2.999, 3.0, 3.001));

    Change change = change(rare, sampled(List.of(2.0, 2.0)));

    assertThat(change.estimate().halfWidth()).isCloseTo(0.5, within(1e-9));
    assertThat(change.percentHalfWidth()).hasValue(25);
  }

  @Test
  void aFigureThatClaimsNoIntervalGivesItsChangesNone() {
    Sampled doubtful = new Sampled(Estimate.withoutInterval(0), List.of(0.0, 0.0, 0.0));
    Sampled sound = sampled(List.of(1.9, 2.0, 2.1));

    assertThat(List.of(change(doubtful, sound), change(sound, doubtful)))
        .noneMatch(change -> change.estimate().hasInterval())
        .noneMatch(change -> change.percentHalfWidth().isPresent());
  }

  private static Change change(Sampled own, Sampled baseline) {
    return PairedDifferences.change(own, baseline, 0.95);
  }

  private static Sampled sampled(List<Double> samples) {
    List<Double> zeros = Collections.nCopies(samples.size(), 0.0);
    return new Sampled(Intervals.pairedDifference(samples, zeros, 0.95), samples);
  }
}
