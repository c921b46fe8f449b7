package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.contend.hardware.statistics.estimate.Chance;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.Tally;

/**
 * Checks a long run against short ones from other starts. Early luck can lock a regular system into
 * one of several steady states, of which a single machine shows only one.
 */
final class FreshStarts {
  private static final int STARTS = 32;

  /** Noise alone makes one variance so many times another less than once in 10,000 checks. */
  private static final double VARIANCE_RATIO = 3;

  private final RunContext context;
  private final List<Check> differing = new ArrayList<>();

  /** {@code noise} is the variance of each watched sum over a window as long as the plan's. */
  private record Check(ReplicationPlan plan, ReplicationSet starts, List<Double> noise) {
    /** Whether some watched sum varies among the starts far more than the noise explains. */
    boolean exceedsNoise(ToDoubleBiFunction<ToDoubleFunction<Tally>, Integer> sumOfStart) {
      for (int watched = 0; watched < noise.size(); watched++) {
        BatchSeries sums = new BatchSeries(STARTS);
        for (int start = 0; start < STARTS; start++) {
          sums.add(sumOfStart.applyAsDouble(LongRun.WATCHED.get(watched), start), 1);
        }
        // Where a window's edges fall is worth a request or so, even without any other noise.
        if (sums.variance() > VARIANCE_RATIO * (noise.get(watched) + 1)) {
          return true;
        }
      }
      return false;
    }

    double sum(ToDoubleFunction<Tally> sum, int start) {
      return sum.applyAsDouble(starts.tallies().get(start));
    }
  }

  FreshStarts(RunContext context) {
    this.context = context;
  }

  /** Whether windows after different starts vary more than the slices of this stretch do. */
  boolean differ(LongRun.Stretch stretch, double rate) {
    if (!Chance.inTraffic(context.blueprint()) && !Chance.inArbitration(context.plan())) {
      return false;
    }
    double window = context.onTheClock(stretch.slice());
    ReplicationPlan plan = new ReplicationPlan(1, window, window / 2, window, rate);
    Check check =
        new Check(
            plan,
            plan.replications(context, RunStage.MEASUREMENT).extendTo(STARTS),
            stretch.series().stream().map(BatchSeries::variance).toList());
    return check.exceedsNoise(check::sum) && differing.add(check);
  }

  /** The mean over the starts, if each of them has kept its level from one check to the next. */
  Optional<Measurement> meanIfLasting() {
    if (differing.size() < 2) {
      return Optional.empty();
    }
    Check earlier = differing.get(differing.size() - 2);
    Check later = differing.get(differing.size() - 1);
    double scale = earlier.plan.window() / later.plan.window();
    if (earlier.exceedsNoise(
        (sum, start) -> earlier.sum(sum, start) - scale * later.sum(sum, start))) {
      return Optional.empty();
    }
    RunSummary summary = earlier.starts.extendToPrecision(ReplicationSet::summarize);
    return Optional.of(
        earlier.plan.measurement(
            summary, new PrecisionGoal(context.settings()).doubts(summary, true)));
  }
}
