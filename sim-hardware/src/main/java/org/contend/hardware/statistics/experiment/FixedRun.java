package org.contend.hardware.statistics.experiment;

import java.util.List;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.hardware.statistics.estimate.RareEvents;
import org.contend.hardware.statistics.estimate.RunSummary;

/** Runs replications of the length that the user gave, and says when that is plainly too short. */
record FixedRun(RunContext context, TimeScales scales, Settling settling) {
  /** Kurtosis up to here is that of everyday distributions, such as the geometric. */
  private static final double ORDINARY_RARITY = 20;

  Measurement run() {
    RunSettings settings = context.settings();
    ReplicationPlan plan =
        ReplicationPlan.literal(context, settling, settings.cycles().orElseThrow());
    int count = settings.replications().orElse(RunSettings.DEFAULT_REPLICATIONS);
    ReplicationSet set = plan.replications(context, RunStage.MEASUREMENT, count).extendTo(count);
    RunSummary summary =
        settings.warmup().isPresent() ? set.summarizeSameCycles() : set.summarize();
    return plan.measurement(summary, doubts(plan, summary));
  }

  private List<String> doubts(ReplicationPlan plan, RunSummary summary) {
    double rarity = context.rare().rarity();
    double requests = (double) Math.max(1, summary.requests());
    String cause;
    if (rarity > ORDINARY_RARITY
        && requests < RareEvents.BARELY_SAMPLED * rarity
        && LeastRequests.rareTimesMatter(
            context, requests, requests / summary.time(), RareEvents.BARELY_SAMPLED)) {
      cause =
          "long times come about once in "
              + Require.show(rarity, 2)
              + " requests, and it measured "
              + summary.requests();
    } else if (plan.warmup() + plan.cycles() < 4 * scales.round()) {
      cause =
          "thinking and a request can take about " + Require.show(scales.round(), 2) + " cycles";
    } else {
      return List.of();
    }
    return List.of(
        "the run is too short for its distributions: "
            + cause
            + "; raise run.cycles, or ask for a precision");
  }
}
