package org.contend.scenario.ask.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;
import org.contend.core.metric.Metric;
import org.contend.core.part.Limits;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.scenario.Point;
import org.contend.scenario.results.Candidate;
import org.contend.scenario.results.Candidate.Outcome;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.run.Evaluation;

/**
 * Simulates one candidate, for longer and longer, until it has converged and its intervals clear
 * the limits.
 *
 * <p>Looking again and again would sooner or later clear any limit by chance. So each look allows
 * half the error of the one before, and all together err no more often than 1 − confidence.
 */
final class Trial {

  private static final double LEAST_GROWTH = 4;
  private static final double MOST_GROWTH = 64;

  /** A last run up to the cap is worth making only if it is this much longer. */
  private static final double WORTHWHILE_GROWTH = 1.5;

  /** A half-width below this share of the mean is the rounding of a figure that never varied. */
  private static final double ROUNDING = 1e-12;

  private static final List<Outcome> WORST_FIRST =
      List.of(Outcome.MISSES, Outcome.UNDECIDED, Outcome.MEETS);

  private final Goal goal;
  private final Point point;
  private final Evaluation evaluation;

  Trial(Goal goal, Point point, Evaluation evaluation) {
    this.goal = goal;
    this.point = point;
    this.evaluation = evaluation;
  }

  /** The last and longest run, with its verdict. */
  PointResult run() {
    RunSettings settings = point.run();
    for (int look = 0; ; look++) {
      PointResult result = evaluation.point(point.index(), settings);
      Candidate candidate = judge(result, look);
      Optional<RunSettings> longer = result.simulation().flatMap(run -> longerThan(run, candidate));
      if (longer.isEmpty()) {
        return result.withCandidate(candidate);
      }
      settings = longer.get();
    }
  }

  private Candidate judge(PointResult result, int look) {
    List<Candidate.Check> checks = new ArrayList<>();
    for (Requirement requirement : goal.requirements()) {
      double limit = requirement.limitAt(point);
      checks.add(
          result
              .simulation()
              .map(run -> check(requirement, limit, run, look))
              .orElse(withoutFigure(requirement, limit, Outcome.UNDECIDED)));
    }
    return Candidate.of(goal.costOf(point.index()), checks);
  }

  private Candidate.Check check(
      Requirement requirement, double limit, SimulationResult run, int look) {
    // No mean or percentile makes up for a processor that is never served.
    if (!run.starved().isEmpty()) {
      return withoutFigure(
          requirement, limit, run.converged() ? Outcome.MISSES : Outcome.UNDECIDED);
    }
    if (requirement.isFlatteredByDiscards(run.figures())) {
      return withoutFigure(requirement, limit, Outcome.UNDECIDED);
    }
    Optional<Estimate> figure =
        requirement.figuresIn(run.figures()).stream()
            .map(plain -> widened(plain, run, look))
            .min(
                Comparator.comparing(
                        (Estimate each) -> WORST_FIRST.indexOf(verdict(requirement, each, limit)))
                    .thenComparing(each -> requirement.margin(each.mean(), limit)));
    Outcome verdict =
        figure
            .filter(unused -> run.converged())
            .map(interval -> verdict(requirement, interval, limit))
            .orElse(Outcome.UNDECIDED);
    return new Candidate.Check(requirement.text(), limit, figure, verdict);
  }

  private static Candidate.Check withoutFigure(
      Requirement requirement, double limit, Outcome verdict) {
    return new Candidate.Check(requirement.text(), limit, Optional.empty(), verdict);
  }

  private Estimate widened(Estimate figure, SimulationResult run, int look) {
    if (figure.relativeHalfWidth() <= ROUNDING) {
      return new Estimate(figure.mean(), 0);
    }
    double confidence = point.run().confidence();
    double stricter = 1 - Math.max(ROUNDING, Math.scalb(1 - confidence, -look));
    int freedom = Math.max(1, run.samples().getOrDefault(Metric.THROUGHPUT, List.of()).size() - 1);
    double factor =
        Intervals.studentFactor(stricter, freedom) / Intervals.studentFactor(confidence, freedom);
    return new Estimate(figure.mean(), figure.halfWidth() * factor);
  }

  private static Outcome verdict(Requirement requirement, Estimate figure, double limit) {
    // A maximum never has an interval: it is judged as it was seen.
    Estimate judged =
        requirement.quantity().metric() == Metric.WAIT_MAX
            ? new Estimate(figure.mean(), 0)
            : figure;
    boolean low = requirement.holds(judged.lower(), limit);
    boolean high = requirement.holds(judged.upper(), limit);
    return low != high ? Outcome.UNDECIDED : low ? Outcome.MEETS : Outcome.MISSES;
  }

  /** The next run, unless the verdict stands or the cap is reached. */
  private Optional<RunSettings> longerThan(SimulationResult run, Candidate candidate) {
    // A run to a precision has grown as far as helps. One of fixed length would only check less.
    if (!run.converged() && point.run().cycles().isEmpty()) {
      return Optional.empty();
    }
    OptionalDouble wanted = wantedGrowth(run, candidate);
    double room = (double) point.run().maxRequests() / Math.max(1, run.requests());
    boolean replays = point.system().runsToCompletion();
    room =
        Math.min(
            room,
            replays
                ? (double) Limits.REPLICATIONS / run.replications()
                : Limits.CYCLES / run.cycles());
    if (wanted.isEmpty() || room < WORTHWHILE_GROWTH) {
      return Optional.empty();
    }
    double work = Math.min(room, wanted.getAsDouble()) * run.replications();
    if (replays) {
      return Optional.of(point.run().withReplications((int) Math.ceil(work)));
    }
    int replications =
        (int) Math.max(run.replications(), Math.min(work, RunSettings.DEFAULT_REPLICATIONS));
    double cycles = Math.min(Limits.CYCLES, Math.ceil(run.cycles() * work / replications));
    return Optional.of(point.run().withReplications(replications).withCycles(cycles));
  }

  /** How much longer a run should be to settle the open checks; empty if none can be helped. */
  private static OptionalDouble wantedGrowth(SimulationResult run, Candidate candidate) {
    if (!run.converged()) {
      return OptionalDouble.of(LEAST_GROWTH);
    }
    if (candidate.verdict() != Outcome.UNDECIDED) {
      return OptionalDouble.empty();
    }
    return candidate.checks().stream()
        .filter(check -> check.verdict() == Outcome.UNDECIDED && check.figure().isPresent())
        .mapToDouble(check -> growthToClear(check.figure().orElseThrow(), check.limit()))
        .max();
  }

  /** An interval narrows with the root of the length; this aims at half the way to the limit. */
  private static double growthToClear(Estimate figure, double limit) {
    double narrowing = 2 * figure.halfWidth() / Math.abs(figure.mean() - limit);
    return figure.hasInterval()
        ? Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, narrowing * narrowing))
        : LEAST_GROWTH;
  }
}
