package org.contend.hardware.statistics.experiment;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Starter;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.CopyTallies;

/**
 * Finds the warm-up by starting runs apart: empty, full and scattered. Each leaves out one spacing
 * and is then watched for four more. The spacing doubles until the runs have forgotten how they
 * started (Gelman and Rubin, 1992).
 */
final class Meeting {
  /**
   * The warm-up, in spacings. Runs meet once a spacing is about three times their memory, so this
   * leaves about e⁻⁹ of a start, and the stagger far less.
   */
  static final int SPACINGS = 3;

  static final String APART = "runs that start apart still differ";

  private static final int SLICES = 4;

  /** The length of a run in spacings, with its stagger. */
  private static final int RUN = SLICES + 2;

  /** A trial has as many runs as so many requests allow, within these bounds. */
  private static final double CHEAP_REQUESTS = 1 << 22;

  private static final int FEWEST_RUNS = 16;
  private static final int PROCESSORS_WATCHED = 2048;

  /** A smaller trial would show nothing. */
  private static final double FEWEST_REQUESTS = 1 << 14;

  /** Nor does one with few conflicts, unless they stay few over this many requests. */
  private static final double CALM_REQUESTS = 1 << 16;

  /** The same for addresses and plug-ins, which can be quiet for a while and then change. */
  private static final double QUIET_REQUESTS = 1 << 21;

  /** A large system shows the least trace of its start, so a trial of fewer rounds is wasted. */
  private static final double FEWEST_ROUNDS = 128;

  /** Runs that stay apart will do if they are as close as this, or as the precision. */
  private static final double CLOSE = 1e-3;

  /** A backlog that still grows at so many times the processors' requests is not followed. */
  static final double ENDLESS_BACKLOG = 4096;

  private final RunContext context;
  private final TimeScales scales;
  private final double quiet;
  private final Starter starter;
  private double budget;
  private double rate;

  /** The work that a cycle of one run costs. */
  private double cost;

  /** All its searches together make at most {@code budget} requests. */
  Meeting(RunContext context, TimeScales scales, double budget) {
    this.context = context;
    this.scales = scales;
    this.budget = budget;
    quiet = Math.min(QUIET_REQUESTS, budget / 8);
    rate = context.rare().mostRate();
    cost = rate;
    // A time that is too rare to be met while watching could stall any processor later.
    double watched = Math.min(quiet, 4 * CALM_REQUESTS);
    starter =
        context.rare().requestsToSampleSquaresWell() > 4 * CALM_REQUESTS
            ? Starter.PLAIN
            : Starter.watching(
                context.blueprint(),
                RunStage.PILOT.streams(context.settings().seed(), 0),
                (long) watched);
  }

  /** Tries ever longer warm-ups, from the shortest up to the first beyond the longest. */
  Settling search(double shortest, double longest) {
    double requests =
        Math.max(
            context.hasHiddenState() ? quiet : FEWEST_REQUESTS,
            context.isLarge() ? FEWEST_ROUNDS * context.plan().requests() : 0);
    double wanted =
        Math.max(
            Math.max(shortest, scales.longest()) / SPACINGS,
            requests / (mostRuns() * SLICES * cost));
    double spacing = Math.min(wanted, Math.min(longest / SPACINGS / 4, affordable()));
    while (true) {
      Trial trial = new Trial(context.onTheClock(spacing));
      spacing = Math.min(2 * trial.spacing, affordable());
      boolean last = spacing < 1.25 * trial.spacing || trial.warmup() >= longest;
      Optional<String> sign = trial.shortcoming(shortest).or(trial.courses::signOfTheStart);
      if (sign.isEmpty() && (last || trial.isTelling())) {
        return settling(Settling.Outcome.MET, trial, trial.measured);
      }
      if (sign.isPresent() && trial.shortcoming(shortest).isEmpty() && isCloseEnough(trial)) {
        return settling(Settling.Outcome.APART, trial, trial.measured.spanningAllRuns());
      }
      if (sign.isPresent() && (last || overflows(trial.measured))) {
        String doubt = trial.measured.overload().orElse(unsettled(sign.get(), RUN * trial.spacing));
        return settling(
            Settling.Outcome.APART, trial, trial.measured.spanningAllRuns().withDoubt(doubt));
      }
    }
  }

  private Settling settling(Settling.Outcome outcome, Trial trial, Measurement seen) {
    double stagger = Math.min(trial.warmup(), Math.max(trial.spacing, SLICES * scales.longest()));
    Optional<Starter> apart = Optional.of(starter).filter(it -> outcome == Settling.Outcome.MET);
    return new Settling(outcome, trial.warmup(), stagger, apart, seen, 0);
  }

  private boolean isCloseEnough(Trial trial) {
    RunSummary summary = trial.measured.summary();
    return summary.work() >= quiet
        && summary.requests() >= LeastRequests.of(context, rate)
        && trial.courses.areWithin(
            Math.min(CLOSE, Collections.min(context.settings().precision().values())))
        && new PrecisionGoal(context.settings()).isMet(summary.spanningAllRuns());
  }

  private boolean overflows(Measurement measured) {
    return measured.overload().isPresent()
        && measured.summary().backlog() > ENDLESS_BACKLOG * context.plan().requests();
  }

  /** The warning for runs of this length that have not met. */
  static String unsettled(String reason, double length) {
    return "the system had not settled after "
        + Require.show(length, 2)
        + " cycles: "
        + reason
        + "; raise run.max_requests, or set run.cycles and run.warmup to measure a part of its"
        + " course";
  }

  /** The longest spacing that the rest of the budget allows. */
  private double affordable() {
    double spacing = Math.max(1, budget) / (fewestRuns() * RUN * cost);
    return Math.min(spacing, Limits.CYCLES / (4 * RUN));
  }

  /** One run of a large system is itself an average over many modules. */
  private int fewestRuns() {
    return context.isLarge() ? ReplicationPlan.APART.size() : FEWEST_RUNS;
  }

  /** Where the user has chosen the warm-up, the search only advises. */
  private int mostRuns() {
    int most =
        Math.min(ReplicationSet.MOST_TALLIES, PROCESSORS_WATCHED / context.plan().requests());
    return context.settings().warmup().isPresent()
        ? fewestRuns()
        : Math.max(fewestRuns(), Integer.highestOneBit(most));
  }

  /** A set of runs at one spacing. */
  private final class Trial {
    private final double spacing;
    private final Courses courses;
    private final Measurement measured;
    private volatile boolean playedTraces = true;

    Trial(double spacing) {
      this.spacing = spacing;
      double cheap = Math.min(CHEAP_REQUESTS, budget / 4) / (RUN * spacing * cost);
      int runs = Math.max(fewestRuns(), Math.min(mostRuns(), Integer.highestOneBit((int) cheap)));
      courses = new Courses(runs, SLICES);
      ReplicationPlan plan =
          new ReplicationPlan(
              Optional.of(starter), 1, spacing, spacing / 2, SLICES * spacing, rate);
      measured =
          plan.measurement(
              plan.replications(context, RunStage.SETTLING, runs, this::watch)
                  .extendTo(runs)
                  .summarize(),
              List.of());
      rate = measured.rate();
      cost = measured.summary().work() / measured.summary().time();
      budget -= runs * RUN * spacing * cost;
    }

    double warmup() {
      return SPACINGS * spacing;
    }

    /** Whether enough has happened in the runs for their agreement to mean something. */
    boolean isTelling() {
      RunSummary summary = measured.summary();
      return summary.work() >= CALM_REQUESTS
          || summary.conflicts() >= LeastRequests.FEWEST_CONFLICTS;
    }

    /** Says why the runs are too short, whether they agree or not. */
    Optional<String> shortcoming(double shortest) {
      if (warmup() < scales.longest()) {
        return Optional.of(
            "its times or its addresses take about "
                + Require.show(scales.longest(), 2)
                + " cycles to come around");
      }
      if (!playedTraces) {
        return Optional.of("the traces have not been played through once");
      }
      return warmup() < shortest ? Optional.of(APART) : Optional.empty();
    }

    private void watch(int firstRun, Engine engine, Streams streams, CopyTallies tallies) {
      for (int slice = 0; slice < SLICES; slice++) {
        // Of random length, or the slices could keep step with a periodic system.
        double share = 0.75 + streams.of(Purpose.OBSERVATION).nextDouble() / 2;
        context.measure(engine, context.onTheClock(share * spacing), rate, streams, tallies);
        for (int copy = 0; copy < tallies.byCopy().size(); copy++) {
          courses.note(firstRun + copy, slice, tallies.byCopy().get(copy));
        }
      }
      if (!engine.machine().hasPlayedTraces(true)) {
        playedTraces = false;
      }
    }
  }
}
