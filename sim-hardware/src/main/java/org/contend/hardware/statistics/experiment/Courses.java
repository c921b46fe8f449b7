package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.metric.Intervals;
import org.contend.core.metric.Metric;
import org.contend.hardware.machine.engine.Start;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.RawSum;
import org.contend.hardware.statistics.measure.SumTable;
import org.contend.hardware.statistics.measure.Tally;

/**
 * How some sums went in consecutive slices of runs that started {@linkplain ReplicationPlan#APART
 * apart}, and whether the start still shows in them.
 */
final class Courses {
  /**
   * How many times the variance between the runs may be what their slices explain. It is reached
   * where neighbouring slices have a correlation of about 0.3.
   */
  private static final double MOST_VARIANCE_RATIO = 1.8;

  /** The chance that one comparison fails in a search, which then only doubles its spacing. */
  private static final double FALSE_ALARM = 5e-3;

  /** The same in a measurement, which is then thrown away. */
  private static final double COSTLY_FALSE_ALARM = 1e-3;

  private static final double ROUNDING_NOISE = 1e-9;

  /** Single units are watched too, because their shares can drift under a steady total. */
  private static final List<Watched> WATCHED =
      List.of(
          new Watched("the throughput", tally -> tally.processorGroups, RawSum.COMPLETIONS),
          new Watched("the queues", tally -> tally.processorGroups, RawSum.WAITING_TIME),
          new Watched("the waits", tally -> tally.processorGroups, RawSum.WAIT),
          new Watched("the processors' shares", tally -> tally.processors, RawSum.COMPLETIONS),
          new Watched("the processors' waits", tally -> tally.processors, RawSum.WAITING_TIME),
          new Watched("the modules' queues", tally -> tally.modules, RawSum.WAITING_TIME));

  private record Watched(String name, Function<Tally, SumTable> table, RawSum sum) {}

  private final int runs;
  private final int slices;

  /** By run, slice, watched sum and unit: the sum up to the end of the slice. */
  private final double[][][][] sums;

  /** By run and slice: the time up to there. */
  private final double[][] times;

  private final Tally[] tallies;

  Courses(int runs, int slices) {
    this.runs = runs;
    this.slices = slices;
    sums = new double[runs][slices][WATCHED.size()][];
    times = new double[runs][slices];
    tallies = new Tally[runs];
  }

  /** Whether the replications of a measurement differ by their starts. */
  static boolean startShowsIn(RunSummary summary) {
    List<Tally> tallies = summary.tallies();
    Courses courses = new Courses(tallies.size(), 1);
    IntStream.range(0, tallies.size()).forEach(run -> courses.note(run, 0, tallies.get(run)));
    // The controls make these samples far more telling than any sum.
    Stream<List<double[][]>> controlled =
        Stream.of(Metric.THROUGHPUT, Metric.QUEUE_LENGTH)
            .map(summary::samples)
            .map(all -> all.stream().map(one -> new double[] {one}).toArray(double[][]::new))
            .map(Collections::singletonList);
    return Stream.concat(controlled, IntStream.range(0, WATCHED.size()).mapToObj(courses::levels))
        .anyMatch(units -> courses.differByStart(units, COSTLY_FALSE_ALARM));
  }

  /** Notes what a run's tally holds at the end of a slice. */
  void note(int run, int slice, Tally tally) {
    tallies[run] = tally;
    times[run][slice] = tally.time;
    Arrays.setAll(
        sums[run][slice], i -> WATCHED.get(i).table.apply(tally).column(WATCHED.get(i).sum));
  }

  /** Says in what the start shows, if it does. */
  Optional<String> signOfTheStart() {
    for (int watched = 0; watched < WATCHED.size(); watched++) {
      List<double[][]> units = levels(watched);
      if (keepTheirLevels(units) || differByStart(units, FALSE_ALARM)) {
        return Optional.of(Meeting.APART + " in " + WATCHED.get(watched).name);
      }
      if (drift(units)) {
        return Optional.of("there is still a drift in " + WATCHED.get(watched).name);
      }
    }
    return Optional.empty();
  }

  /** Whether the runs differ by no more than this share of each count, or of each busy time. */
  boolean areWithin(double share) {
    for (Watched watched : WATCHED) {
      for (int unit = 0; unit < watched.table.apply(tallies[0]).kept(); unit++) {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        double serving = 0;
        for (Tally tally : tallies) {
          SumTable table = watched.table.apply(tally);
          levels.accept(table.get(unit, watched.sum) / tally.time);
          serving += table.get(unit, RawSum.SERVING_TIME) / tally.time / runs;
        }
        double scale = levels.getMax() + (watched.sum == RawSum.COMPLETIONS ? 0 : serving);
        if (levels.getMax() - levels.getMin() > share * scale) {
          return false;
        }
      }
    }
    return true;
  }

  /** For each unit, its sum a cycle by run and slice. */
  private List<double[][]> levels(int watched) {
    List<double[][]> units = new ArrayList<>();
    for (int unit = 0; unit < sums[0][0][watched].length; unit++) {
      double[][] levels = new double[runs][slices];
      for (int run = 0; run < runs; run++) {
        double sum = 0;
        double time = 0;
        for (int slice = 0; slice < slices; slice++) {
          levels[run][slice] = (sums[run][slice][watched][unit] - sum) / (times[run][slice] - time);
          sum = sums[run][slice][watched][unit];
          time = times[run][slice];
        }
      }
      units.add(levels);
    }
    return units;
  }

  /** Whether the runs differ from each other by more than their own slices do. */
  private boolean keepTheirLevels(List<double[][]> units) {
    double between = 0;
    double within = 0;
    for (double[][] levels : units) {
      double[] means = meansOf(levels);
      between += Sample.of(means).variance();
      for (int run = 0; run < runs; run++) {
        double rounding = ROUNDING_NOISE * means[run];
        within += (Sample.of(levels[run]).variance() / slices + rounding * rounding) / runs;
      }
    }
    return between > MOST_VARIANCE_RATIO * within;
  }

  /** Whether some unit's level is another after one kind of start than after the others. */
  private boolean differByStart(List<double[][]> units, double falseAlarm) {
    if (runs < ReplicationPlan.APART.size()) {
      return false;
    }
    List<double[]> means = units.stream().map(Courses::meansOf).toList();
    for (Start start : Start.values()) {
      IntPredicate isOne = run -> ReplicationPlan.startOf(run) == start;
      List<Gap> gaps = new ArrayList<>();
      for (double[] ofUnit : means) {
        Sample these = Sample.of(ofUnit, isOne);
        Sample others = Sample.of(ofUnit, isOne.negate());
        double variance = (these.squares + others.squares) / (runs - 2);
        gaps.add(
            new Gap(
                these.mean - others.mean,
                variance * (1.0 / these.size + 1.0 / others.size),
                others.mean));
      }
      if (Gap.anyIsReal(gaps, runs - 2, falseAlarm)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some unit's level moves from the first slice to the last, in the runs as a whole. */
  private boolean drift(List<double[][]> units) {
    List<Gap> gaps = new ArrayList<>();
    for (double[][] levels : units) {
      double[] changes = new double[runs];
      Arrays.setAll(changes, run -> levels[run][slices - 1] - levels[run][0]);
      Sample change = Sample.of(changes);
      gaps.add(new Gap(change.mean, change.variance() / runs, levels[0][0]));
    }
    return Gap.anyIsReal(gaps, runs - 1, FALSE_ALARM);
  }

  private static double[] meansOf(double[][] levels) {
    double[] means = new double[levels.length];
    Arrays.setAll(means, run -> Sample.of(levels[run]).mean);
    return means;
  }

  /** A difference in one unit's level, with the variance that chance gives it. */
  private record Gap(double size, double variance, double level) {
    /** A few whole counts can agree by luck, so no variance is taken for less than the usual. */
    static boolean anyIsReal(List<Gap> gaps, int degreesOfFreedom, double falseAlarm) {
      double usual = Sample.of(gaps.stream().mapToDouble(Gap::variance).toArray()).mean;
      double errors = Intervals.studentFactor(1 - falseAlarm / gaps.size(), degreesOfFreedom);
      return gaps.stream()
          .anyMatch(
              gap ->
                  Math.abs(gap.size)
                      > errors * Math.sqrt(Math.max(usual, gap.variance))
                          + ROUNDING_NOISE * Math.abs(gap.level));
    }
  }

  /** The mean of some values, and the sum of their squared distances from it. */
  private record Sample(int size, double mean, double squares) {
    static Sample of(double[] values) {
      return of(values, position -> true);
    }

    static Sample of(double[] values, IntPredicate chosen) {
      int size = 0;
      double mean = 0;
      double squares = 0;
      for (int i = 0; i < values.length; i++) {
        if (chosen.test(i)) {
          double distance = values[i] - mean;
          mean += distance / ++size;
          squares += distance * (values[i] - mean);
        }
      }
      return new Sample(size, mean, squares);
    }

    double variance() {
      return squares / (size - 1);
    }
  }
}
