package org.contend.hardware.statistics.experiment;

import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;

/** Measures a steady state, for a fixed length or to a precision. */
public final class SteadyStateRun {
  /** The share of the cap that the search for the warm-up may use. */
  private static final int SETTLING_SHARE = 64;

  /** Up to a quarter of the cap, it may always use this many requests, or rounds of requests. */
  private static final int SETTLING_REQUESTS = 1_000_000;

  private static final int SETTLING_ROUNDS = 512;

  private final RunContext context;
  private final RunSettings settings;
  private final TimeScales scales;

  public SteadyStateRun(RunContext context) {
    this.context = context;
    settings = context.settings();
    scales = TimeScales.of(context.blueprint());
  }

  /** Runs the pilots and the measurement. */
  public SimulationResult run() {
    WarmUp settling = WarmUp.find(context, scales, settlingBudget());
    return settings.cycles().isPresent()
        ? new FixedRun(context, scales, settling).run()
        : new PrecisionRun(context, scales, settling).run();
  }

  private long settlingBudget() {
    long cap = settings.maxRequests();
    long open = context.plan().requests();
    long needed =
        context.replaysTraces() ? cap : Math.max(SETTLING_REQUESTS, SETTLING_ROUNDS * open);
    long budget = Math.max(cap / SETTLING_SHARE, Math.min(cap / 4, needed));
    if (settings.cycles().isPresent() && settings.warmup().isPresent()) {
      // The pilot then only advises, and must not outweigh the run that the user chose.
      int replications = settings.replications().orElse(RunSettings.DEFAULT_REPLICATIONS);
      double rounds = replications * settings.cycles().getAsDouble() / (2 * scales.memory());
      budget = Math.min(budget, (long) (rounds * open / 8));
    }
    return Math.max(1, budget);
  }
}
