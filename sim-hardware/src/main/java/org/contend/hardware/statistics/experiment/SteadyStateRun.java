package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.statistics.measure.Tally;

/**
 * Measures a steady state, by the quickest method that the system is shown to allow: one period if
 * it repeats, short windows after many starts if a long run agrees with them, and otherwise the
 * long run itself.
 */
public final class SteadyStateRun {
  /** The share of the cap that the search for the warm-up may use. */
  private static final int SETTLING_SHARE = 64;

  /** Up to a quarter of the cap, it may always use this many requests, or rounds of requests. */
  private static final int SETTLING_REQUESTS = 1_000_000;

  private static final int SETTLING_ROUNDS = 512;

  /** So many requests are not worth saving, however short the run that they check. */
  private static final long FREE_REQUESTS = 1 << 18;

  /**
   * The long run that checks short windows lasts so many warm-ups, and so many of their whole runs.
   */
  private static final int WARMUPS_CHECKED = 128;

  private static final int WINDOWS_CHECKED = 16;

  /**
   * A false alarm would cost the run its controls, so a difference must outlast so many times as
   * many further batches.
   */
  private static final int CONFIRMING = 3;

  /** A warm-up that the user gave may leave this share of a figure without a warning. */
  private static final double TOLERATED_START_UP = 1e-3;

  private final RunContext context;
  private final RunSettings settings;
  private final TimeScales scales;

  public SteadyStateRun(RunContext context) {
    this.context = context;
    settings = context.settings();
    scales = TimeScales.of(context);
  }

  /** Runs the pilots, the measurement and its checks. */
  public SimulationResult run() {
    if (settings.warmup().isPresent()) {
      return afterGivenWarmUp().toResult();
    }
    Optional<Measurement> periodic =
        settings.cycles().isEmpty() ? new PeriodicRun(context).run() : Optional.empty();
    return periodic.or(this::byShortWindows).orElseGet(this::byLongRun).toResult();
  }

  private Optional<Measurement> byShortWindows() {
    if (scales.regular()) {
      return Optional.empty();
    }
    WarmUp warmUp = WarmUp.find(context, scales, settlingBudget());
    if (!warmUp.settled()) {
      return Optional.empty();
    }
    Measurement measured = replicate(warmUp);
    return measured.doubts().isEmpty() && differenceFromLongRun(measured, warmUp, 0).isPresent()
        ? Optional.empty()
        : Optional.of(measured);
  }

  private Measurement byLongRun() {
    if (settings.cycles().isEmpty() && settings.replications().isEmpty()) {
      return new BatchMeansRun(context, scales, (double) settings.maxRequests()).toPrecision();
    }
    // The user has asked for replications, so the long run only finds their warm-up.
    Measurement longRun =
        new BatchMeansRun(context, scales, (double) settings.maxRequests() / 16).untilSteady();
    Measurement measured =
        replicate(
            new WarmUp(
                context.onTheClock(longRun.window() / BatchMeansRun.BATCHES),
                longRun.rate(),
                true,
                false));
    if (!longRun.doubts().isEmpty()) {
      return measured.withDoubt(longRun.doubts().get(0));
    }
    Optional<String> difference = measured.differenceFrom(longRun.summary(), 0, context.system());
    if (difference.isPresent()) {
      measured = replicate(new WarmUp(longRun.warmup(), longRun.rate(), true, false));
      difference = measured.differenceFrom(longRun.summary(), 0, context.system());
    }
    return warnOf(
        difference.map(SteadyStateRun::inALongerRun),
        measured,
        "leave out run.cycles and run.replications");
  }

  private Measurement afterGivenWarmUp() {
    WarmUp warmUp = WarmUp.find(context, scales, settlingBudget());
    Measurement measured = replicate(warmUp);
    double toSettle =
        warmUp.settled() ? warmUp.length() : Math.max(4 * scales.memory(), warmUp.length() / 2);
    Optional<String> sign =
        measured.warmup() + measured.window() / 100 < toSettle / 4
            ? Optional.of(
                "the system takes "
                    + (warmUp.settled() ? "about " : "at least ")
                    + Require.show(toSettle, 2)
                    + " cycles to settle")
            : differenceFromLongRun(measured, warmUp, TOLERATED_START_UP)
                .map(SteadyStateRun::inALongerRun);
    return warnOf(sign, measured, "raise run.warmup, or leave it to auto");
  }

  private static String inALongerRun(String difference) {
    return "a longer run gives " + difference;
  }

  private static Measurement warnOf(Optional<String> sign, Measurement measured, String advice) {
    return sign.map(
            seen ->
                measured.withDoubt(
                    "the start-up still shows in the figures: " + seen + "; " + advice))
        .orElse(measured);
  }

  private Measurement replicate(WarmUp warmUp) {
    return settings.cycles().isPresent()
        ? new FixedRun(context, scales, warmUp).run()
        : new PrecisionRun(context, warmUp).run();
  }

  /**
   * Lets one machine run far beyond the measured windows, and says where it then differs from them.
   */
  private Optional<String> differenceFromLongRun(
      Measurement measured, WarmUp warmUp, double tolerated) {
    double reached = measured.warmup() + measured.window();
    double free = (scales.regular() ? 4 : 1) * FREE_REQUESTS / warmUp.rate();
    double wanted =
        Math.max(
            scales.regular() ? free : WARMUPS_CHECKED * warmUp.length(), WINDOWS_CHECKED * reached);
    double horizon = Math.min(wanted, Math.max(free, measured.summary().time() / 8));
    if (settings.cycles().isEmpty()) {
      horizon = Math.max(horizon, 3 * reached);
    }
    if (horizon < 2 * reached || horizon > Limits.CYCLES) {
      return Optional.empty();
    }
    try (LongRun machine = new LongRun(context)) {
      machine.skipTo(Math.max(reached, horizon / 4), Double.POSITIVE_INFINITY);
      double length = horizon - machine.time();
      int count = warmUp.isDear() ? 8 : 16;
      List<Tally> batches =
          new ArrayList<>(machine.measure(length, count, 1, share -> {}).batches());
      Optional<String> difference =
          measured.differenceFrom(context.summarize(batches), tolerated, context.system());
      if (difference.isEmpty() || horizon + CONFIRMING * length > Limits.CYCLES) {
        return difference;
      }
      batches.addAll(
          machine.measure(CONFIRMING * length, CONFIRMING * count, 1, share -> {}).batches());
      return measured.differenceFrom(context.summarize(batches), tolerated, context.system());
    }
  }

  private long settlingBudget() {
    long cap = settings.maxRequests();
    long open = context.plan().requests();
    long budget =
        Math.max(
            cap / SETTLING_SHARE,
            Math.min(cap / 4, Math.max(SETTLING_REQUESTS, SETTLING_ROUNDS * open)));
    if (settings.cycles().isPresent() && settings.warmup().isPresent()) {
      // The pilot then only advises, and must not outweigh the run that the user chose.
      int replications = settings.replications().orElse(RunSettings.DEFAULT_REPLICATIONS);
      double servers = context.plan().servers();
      double mostRate =
          Math.min(context.rare().mix().rate(), servers / context.rare().mix().service().mean());
      budget =
          Math.min(
              budget,
              Math.max(
                  FREE_REQUESTS,
                  (long) (replications * settings.cycles().getAsDouble() * mostRate / 8)));
    }
    return Math.max(1, budget);
  }
}
