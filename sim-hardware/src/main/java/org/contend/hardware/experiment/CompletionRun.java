package org.contend.hardware.experiment;

import java.util.ArrayList;
import java.util.List;
import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.engine.Engine;
import org.contend.hardware.estimate.Summary;
import org.contend.hardware.measure.Ledger;
import org.contend.hardware.measure.QueueSampler;
import org.contend.hardware.measure.Tally;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;

/** Plays traces from start to end, without warm-up. Replications differ in how ties are broken. */
public final class CompletionRun {
  /** Up to this many requests in all, more replications are cheap enough not to do without. */
  private static final double CHEAP_REQUESTS = 3e7;

  private static final int USUAL_REPLICATIONS = 32;

  private final Lab lab;
  private final RunSettings settings;

  public CompletionRun(Lab lab) {
    this.lab = lab;
    settings = lab.settings();
  }

  /** Runs the replications that the settings or the precision call for. */
  public SimulationResult run() {
    Precision precision = new Precision(settings);
    Campaign campaign = new Campaign(lab, Stage.MEASUREMENT, this::play);
    Summary summary = campaign.extendTo(settings.replications().orElse(2)).summarize(false);
    List<String> warnings = new ArrayList<>();
    if (!summary.metrics().containsKey(Metric.COMPLETION_TIME)) {
      warnings.add(precision.capReached() + ", before the end of the traces");
    } else if (settings.replications().isEmpty()) {
      double each = Math.max(1, summary.requests() / 2.0);
      double cheap = Math.min(CHEAP_REQUESTS, (double) settings.maxRequests()) / each;
      campaign.extendTo((int) Math.max(2, Math.min(USUAL_REPLICATIONS, cheap)));
      summary = campaign.extendToPrecision(precision, false);
      if (!precision.isMet(summary)) {
        warnings.add(precision.explainMiss(summary));
      }
    }
    return summary.toResult(0, warnings.isEmpty(), warnings);
  }

  private void play(Streams streams, Tally tally) {
    try (Engine engine = lab.blueprint().start(1, streams)) {
      Ledger ledger = new Ledger(engine, lab.blueprint().service().constant(), tally);
      new QueueSampler(engine, tally, streams.of(Purpose.OBSERVATION))
          .runToEnd(settings.maxRequests());
      ledger.close();
    }
  }
}
