package org.contend.hardware.experiment;

import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;

/** Measures a steady state, for a fixed length or to a precision. */
public final class SteadyStateRun {
  /** The share of the cap that the search for the warm-up may use. */
  private static final int SETTLING_SHARE = 64;

  /** Up to a quarter of the cap, it may always use this many requests, or rounds of requests. */
  private static final int SETTLING_REQUESTS = 1_000_000;

  private static final int SETTLING_ROUNDS = 512;

  private final Lab lab;
  private final RunSettings settings;
  private final TimeScales scales;

  public SteadyStateRun(Lab lab) {
    this.lab = lab;
    settings = lab.settings();
    scales = TimeScales.of(lab.blueprint());
  }

  /** Runs the pilots and the measurement. */
  public SimulationResult run() {
    Settling settling = Settling.find(lab, scales, settlingBudget());
    return settings.cycles().isPresent()
        ? new FixedRun(lab, scales, settling).run()
        : new PrecisionRun(lab, scales, settling).run();
  }

  private long settlingBudget() {
    long cap = settings.maxRequests();
    long open = lab.plan().requests();
    long needed = lab.replaysTraces() ? cap : Math.max(SETTLING_REQUESTS, SETTLING_ROUNDS * open);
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
