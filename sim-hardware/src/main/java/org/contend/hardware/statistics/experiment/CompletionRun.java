package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.List;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.CopyTallies;
import org.contend.hardware.statistics.measure.QueueSampler;
import org.contend.hardware.statistics.measure.Tally;
import org.contend.hardware.statistics.measure.WindowRecorder;

/** Plays traces from start to end, without warm-up. Replications differ in how ties are broken. */
public final class CompletionRun {
  /** Up to this many requests in all, more replications are cheap enough not to do without. */
  private static final double CHEAP_REQUESTS = 3e7;

  private static final int USUAL_REPLICATIONS = 32;

  private final RunContext context;
  private final RunSettings settings;

  public CompletionRun(RunContext context) {
    this.context = context;
    settings = context.settings();
  }

  /** Runs the replications that the settings or the precision call for. */
  public SimulationResult run() {
    PrecisionGoal precision = new PrecisionGoal(settings);
    ReplicationSet set = new ReplicationSet(context, RunStage.MEASUREMENT, this::play);
    RunSummary summary = set.extendTo(settings.replications().orElse(2)).summarizeSameCycles();
    List<String> warnings = new ArrayList<>();
    if (!summary.metrics().containsKey(Metric.COMPLETION_TIME)) {
      warnings.add(precision.capReached() + ", before the end of the traces");
    } else if (settings.replications().isEmpty() && !isExact(summary)) {
      double each = Math.max(1, summary.requests() / 2.0);
      double cheap = Math.min(CHEAP_REQUESTS, (double) settings.maxRequests()) / each;
      set.extendTo((int) Math.max(2, Math.min(USUAL_REPLICATIONS, cheap)));
      summary = set.extendToPrecision(ReplicationSet::summarizeSameCycles);
      if (!precision.isMet(summary)) {
        warnings.add(precision.explainMiss(summary));
      }
    }
    return summary.toResult(0, warnings);
  }

  /** Wherever chance could have a part, the interval of a time leaves room for it. */
  private static boolean isExact(RunSummary summary) {
    return summary.metrics().values().stream()
        .allMatch(it -> it.halfWidth() == 0 || Double.isInfinite(it.halfWidth()));
  }

  private void play(Streams streams, Tally tally) {
    try (Engine engine = context.blueprint().start(1, streams)) {
      CopyTallies tallies = CopyTallies.pooled(engine, tally);
      WindowRecorder recorder = context.record(engine, tallies);
      new QueueSampler(engine, tallies, streams.of(Purpose.OBSERVATION))
          .runToEnd(settings.maxRequests());
      recorder.close();
    }
  }
}
