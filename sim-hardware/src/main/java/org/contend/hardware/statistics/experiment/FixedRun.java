package org.contend.hardware.statistics.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;

/** Runs replications of the length that the user gave, and says when that is plainly too short. */
final class FixedRun {
  /** With fewer of the rarest events than this, an interval cannot be trusted. */
  private static final int FEWEST_RARE_EVENTS = 100;

  /** Kurtosis up to here is that of everyday distributions, such as the geometric. */
  private static final double ORDINARY_RARITY = 20;

  private final RunContext context;
  private final TimeScales scales;
  private final WarmUp settling;

  FixedRun(RunContext context, TimeScales scales, WarmUp settling) {
    this.context = context;
    this.scales = scales;
    this.settling = settling;
  }

  SimulationResult run() {
    RunSettings settings = context.settings();
    ReplicationPlan schedule =
        ReplicationPlan.of(context, settling, settings.cycles().orElseThrow());
    ReplicationSet set =
        new ReplicationSet(context, RunStage.MEASUREMENT, schedule.replication(context))
            .extendTo(settings.replications().orElse(RunSettings.DEFAULT_REPLICATIONS));
    List<String> warnings = doubts(schedule, set.requests());
    boolean withControls = warnings.isEmpty() && set.requests() >= scales.leastRequests();
    return set.summarize(withControls).toResult(schedule.warmup(), warnings.isEmpty(), warnings);
  }

  private List<String> doubts(ReplicationPlan schedule, long requests) {
    List<String> doubts = new ArrayList<>();
    if (scales.rarity() > ORDINARY_RARITY && requests < FEWEST_RARE_EVENTS * scales.rarity()) {
      doubts.add(
          "the run is too short for its distributions: long times come about once in "
              + rounded(scales.rarity())
              + " requests, and it measured "
              + requests
              + "; raise run.cycles, or ask for a precision");
    } else if (schedule.warmup() + schedule.cycles() < 4 * scales.longest()) {
      doubts.add(
          "the run is too short for its distributions: thinking and service can take about "
              + rounded(scales.longest())
              + " cycles; raise run.cycles, or ask for a precision");
    }
    double toSettle = settling.settled() ? settling.warmup() : 4 * scales.memory();
    if (context.settings().warmup().isEmpty()) {
      settling.doubt().ifPresent(doubts::add);
    } else if (schedule.warmup() + schedule.cycles() / 100 < toSettle / 4) {
      doubts.add(
          "the start-up still shows in the figures: the system takes "
              + (settling.settled() ? "about " : "at least ")
              + rounded(toSettle)
              + " cycles to settle; raise run.warmup, or leave it to auto");
    }
    return doubts;
  }

  private static String rounded(double value) {
    return Require.show(new BigDecimal(value, new MathContext(2)).doubleValue());
  }
}
