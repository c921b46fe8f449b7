package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Intervals;
import org.contend.core.part.Limits;
import org.contend.core.run.RunSettings;
import org.contend.hardware.statistics.estimate.RunSummary;

/**
 * Runs to a precision in two stages, so that the interval's coverage stays honest: pilots find the
 * length, and then fresh replications measure.
 */
final class PrecisionRun {
  /**
   * The pilot's estimate of a variance is uncertain, so the measurement is made this much longer.
   */
  private static final double SAFETY = 1.25;

  /** A pilot that falls this far short is repeated, at half this ratio of what it calls for. */
  private static final double ROUGH_SHORTFALL = 32;

  /**
   * A pilot with this share of the variance that is allowed has not passed by luck, and need not be
   * run again.
   */
  private static final double AMPLE = 0.25;

  /** A measurement that falls further short is run again, and longer. */
  private static final double MOST_MADE_UP = 4;

  private static final double LARGEST_FIRST_PILOT = 2e7;
  private static final int PILOT_REPLICATIONS = 64;

  /**
   * Fitting a control for every three samples raises by this factor the variance of a figure that
   * they do not explain.
   */
  private static final double ROOM_FOR_CONTROLS = 1.5;

  /**
   * Where copies make requests cheap, the histograms get so many, however soon the means are known.
   */
  private static final double FEWEST_FOR_DETAIL = 600_000;

  private static final double MOST_REQUESTS_FOR_CONFLICTS = 4e6;

  /** Leaves room below the cap for the error in the expected rate. */
  private static final double USABLE_CAP = 0.95;

  private final RunContext context;
  private final RunSettings settings;

  private final PrecisionGoal precision;
  private final Size size;
  private final int replications;
  private final Settling settling;
  private double rate;

  /** The pilot, if it can stand for the measurement. */
  private Optional<Measurement> finalPilot = Optional.empty();

  PrecisionRun(RunContext context, Settling settling) {
    this.context = context;
    this.settling = settling;
    rate = settling.seen().rate();
    settings = context.settings();
    precision = new PrecisionGoal(settings);
    size = Size.of(settling, precision);
    replications =
        settings.replications().orElse(Math.max(size.replications(), settling.fewestRuns()));
  }

  Measurement run() {
    double piloted = pilotedTime() / replications;
    if (finalPilot.isPresent()) {
      return finalPilot.get();
    }
    double least = leastCycles(replications);
    double cycles = Math.max(least, piloted);
    while (true) {
      ReplicationPlan plan =
          ReplicationPlan.cheapest(context, settling, Math.min(mostCycles(), rounded(cycles)));
      ReplicationSet set =
          plan.replications(context, RunStage.MEASUREMENT, replications).extendTo(replications);
      RunSummary summary = set.summarize();
      if (plan.showsTheStart(summary)) {
        return plan.measurement(summary, List.of());
      }
      // Further replications repeat any bias of a short window, so they only make up for a little.
      boolean canLengthen = replications > 1 && plan.cycles() < mostCycles() / 2;
      if (settings.replications().isEmpty()
          && (!canLengthen || precision.shortfall(summary) <= MOST_MADE_UP)) {
        summary = set.extendToPrecision(ReplicationSet::summarize);
        canLengthen = false;
      }
      if (precision.isMet(summary) || !canLengthen) {
        return plan.measurement(summary, precision.doubts(summary, least <= mostCycles()));
      }
      cycles =
          plan.cycles()
              * Math.max(2, Math.min(ROUGH_SHORTFALL, SAFETY * precision.shortfall(summary)));
    }
  }

  /**
   * The measured time, over all replications, that the pilots call for; 0 if none is affordable.
   */
  private double pilotedTime() {
    int count = Math.min(PILOT_REPLICATIONS, size.replications());
    double cycles = leastCycles(count);
    double allowance = settings.maxRequests() / 8.0;
    if (count * cycles * rate > Math.min(LARGEST_FIRST_PILOT, allowance)) {
      return 0;
    }
    while (true) {
      ReplicationPlan plan = ReplicationPlan.cheapest(context, settling, rounded(cycles));
      RunSummary pilot =
          plan.replications(context, RunStage.PILOT, count).extendTo(count).summarize();
      double time = count * plan.cycles();
      double requests = (double) Math.max(1, pilot.requests());
      rate = requests / time;
      Optional<String> hopeless = precision.beyondTheCap(pilot);
      if ((hopeless.isPresent() && count == replications) || plan.showsTheStart(pilot)) {
        finalPilot = Optional.of(plan.measurement(pilot, hopeless.stream().toList()));
        return time;
      }
      double shortfall =
          Math.max(
              precision.shortfall(pilot), ROOM_FOR_CONTROLS * precision.shortfallOfDetail(pilot));
      double forDetail =
          precision.wantsDetail() && context.mostCopies() > 1 ? FEWEST_FOR_DETAIL / requests : 0;
      if (Math.max(shortfall, conflictShortfall(pilot)) <= AMPLE
          && forDetail <= 1
          && count == replications) {
        finalPilot = Optional.of(plan.measurement(pilot, List.of()));
      }
      double growth = Math.min(1e3, shortfall / (ROUGH_SHORTFALL / 2));
      if (shortfall <= ROUGH_SHORTFALL
          || growth * requests > allowance
          || growth * time > Limits.CYCLES) {
        double forCounts = Math.max(forDetail, conflictShortfall(pilot));
        return time * Math.max(SAFETY * shortfall * fewerSamplesPenalty(count), forCounts);
      }
      cycles = plan.cycles() * growth;
    }
  }

  private double fewerSamplesPenalty(int pilotReplications) {
    if (replications == 1) {
      return 1;
    }
    double ratio =
        Intervals.studentFactor(
                settings.confidence(), Math.min(replications, ReplicationSet.MOST_TALLIES) - 1)
            / Intervals.studentFactor(settings.confidence(), pilotReplications - 1);
    return ratio * ratio;
  }

  private double conflictShortfall(RunSummary pilot) {
    if (context.system().mostInFlight() == 1) {
      return 0;
    }
    return Math.min(
        (precision.wantsDetail() ? ROOM_FOR_CONTROLS : 1)
            * LeastRequests.FEWEST_CONFLICTS
            / pilot.conflicts(),
        MOST_REQUESTS_FOR_CONFLICTS / pilot.work());
  }

  private double leastCycles(int count) {
    // The means need no window longer than the time in which the system forgets.
    double warmups =
        precision.wantsDetail() ? ROOM_FOR_CONTROLS * size.warmups() : Math.min(1, size.warmups());
    return Math.max(
        warmups * settling.warmup(),
        // With a margin, since one request too few would leave the run without its controls.
        SAFETY * LeastRequests.of(context, rate) / (count * rate));
  }

  private double mostCycles() {
    double cycles = USABLE_CAP * settings.maxRequests() / (replications * rate);
    double limited = Math.min(Limits.CYCLES, cycles);
    return context.system().isClocked() ? Math.max(1, Math.floor(limited)) : limited;
  }

  /** Up to four significant bits, so that the length divides evenly among the copies. */
  private double rounded(double wanted) {
    double cycles = Math.min(Limits.CYCLES, wanted);
    double unit = Math.scalb(1.0, Math.getExponent(cycles) - 3);
    double up = unit * Math.ceil(cycles / unit);
    return Math.min(Limits.CYCLES, context.system().isClocked() ? Math.ceil(up) : up);
  }

  /**
   * Many long replications where a warm-up is cheap; fewer and shorter ones where it is dear, as in
   * a very large system, whose every cycle is itself an average over many modules.
   */
  private record Size(int replications, double warmups) {
    private static final double CHEAP_REQUESTS = 1e4;
    private static final double FAIR_REQUESTS = 3e5;
    private static final double DEAR_REQUESTS = 3e6;

    static Size of(Settling settling, PrecisionGoal precision) {
      double requests = settling.warmup() * settling.seen().rate();
      if (requests <= CHEAP_REQUESTS) {
        return new Size(64, 4);
      }
      // Many replications are for the controls, which are no use if the search was precise enough.
      if (requests <= FAIR_REQUESTS && !precision.isMet(settling.seen().summary())) {
        return new Size(32, 4);
      }
      return requests > DEAR_REQUESTS ? new Size(8, 0.5) : new Size(16, 2);
    }
  }
}
