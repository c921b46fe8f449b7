package org.contend.hardware.statistics.experiment;

import java.util.Optional;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;

/**
 * Measures a steady state. It first shows that the system gets to one, by finding its period or
 * else by runs that start apart and meet, and then runs replications that have warmed up so long.
 */
public final class SteadyStateRun {
  /** The share of the cap that the search for the warm-up may use. */
  private static final double SEARCH_SHARE = 0.25;

  /**
   * So many requests of a small system are not worth saving, however short the run that they check.
   */
  private static final double FREE_REQUESTS = 1 << 22;

  /** A length that the user gave may leave this share of a figure wrong without a warning. */
  private static final double TOLERATED_START_UP = 1e-3;

  /** The same for the waits that the edges of such a window cut off. */
  private static final double TOLERATED_AT_EDGES = 1e-2;

  private final RunContext context;
  private final RunSettings settings;
  private final TimeScales scales;
  private final double budget;

  public SteadyStateRun(RunContext context) {
    this.context = context;
    settings = context.settings();
    scales = TimeScales.of(context);
    double share = SEARCH_SHARE * (double) settings.maxRequests();
    // After a warm-up of the user's, the search only advises and must not outweigh the run.
    double chosen =
        settings.replications().orElse(RunSettings.DEFAULT_REPLICATIONS)
            * (settings.warmup().orElse(Double.POSITIVE_INFINITY) + settings.cycles().orElse(0));
    double free = FREE_REQUESTS / (context.isLarge() ? 16 : 1);
    budget = Math.min(share, Math.max(free, chosen * context.rare().mostRate() / 8));
  }

  /** Runs the search, the measurement and its checks. */
  public SimulationResult run() {
    boolean literal = settings.cycles().isPresent() || settings.warmup().isPresent();
    Optional<Settling> periodic =
        new PeriodicRun(context, settings.warmup().isPresent() ? budget / 8 : budget).search();
    Measurement measured =
        literal
            ? fromPowerOn(periodic.orElseGet(() -> meeting().search(0, longestWorthTrying())))
            : periodic.map(this::toPrecision).orElseGet(this::apartToPrecision);
    return measured
        .breachOfLittlesLaw(literal ? TOLERATED_AT_EDGES : 0)
        .filter(breach -> measured.doubts().isEmpty())
        .map(breach -> measured.withDoubt(breach + "; the run is too short for its waits"))
        .orElse(measured)
        .toResult();
  }

  private Meeting meeting() {
    return new Meeting(context, scales, budget);
  }

  private Measurement toPrecision(Settling settling) {
    return settling.isAnswer() ? settling.seen() : new PrecisionRun(context, settling).run();
  }

  /**
   * The replications start apart too, and see finer differences than the search could. If they find
   * one, the search goes on from their length.
   */
  private Measurement apartToPrecision() {
    Meeting meeting = meeting();
    Settling settling = meeting.search(0, Limits.CYCLES);
    Measurement measured = toPrecision(settling);
    while (!settling.isAnswer() && Courses.startShowsIn(measured.summary())) {
      double longer = measured.warmup() + Math.max(measured.warmup(), measured.window());
      settling = meeting.search(longer, Limits.CYCLES);
      // A search that could not afford that length has seen less than the replications have.
      measured =
          settling.warmup() < longer
              ? measured.spanningAllRuns().withDoubt(Meeting.unsettled(Meeting.APART, longer))
              : toPrecision(settling);
    }
    return measured;
  }

  /** Beyond this warm-up, the search could only say that the user's is too short. */
  private double longestWorthTrying() {
    double unbounded = Limits.CYCLES;
    return 2
        * Meeting.SPACINGS
        * reach(settings.warmup().orElse(unbounded), settings.cycles().orElse(unbounded));
  }

  private Measurement fromPowerOn(Settling settling) {
    Measurement measured =
        settings.cycles().isPresent()
            ? new FixedRun(context, scales, settling).run()
            : new PrecisionRun(context, settling).run();
    Optional<String> unsettled = settling.seen().doubts().stream().findFirst();
    Optional<String> doubt =
        settings.warmup().isEmpty()
            ? unsettled
            : unsettled.flatMap(why -> measured.overload()).or(() -> startUpIn(measured, settling));
    return doubt.map(measured::withDoubt).orElse(measured);
  }

  private Optional<String> startUpIn(Measurement measured, Settling settling) {
    boolean gaveUp = !settling.seen().doubts().isEmpty();
    double toSettle =
        gaveUp ? Math.max(scales.longest(), 2 * settling.warmup()) : settling.warmup();
    // All but the first sixth of a warm-up that was found is a margin, and a period is compared.
    double needed = gaveUp ? toSettle : settling.apart().isPresent() ? toSettle / 6 : 0;
    Optional<String> sign =
        reach(measured.warmup(), measured.window()) < needed
            ? Optional.of(
                "the system takes "
                    + (gaveUp ? "at least " : "about ")
                    + Require.show(toSettle, 2)
                    + " cycles to settle")
            : measured.differenceFrom(settling.seen(), TOLERATED_START_UP).filter(it -> !gaveUp);
    return sign.map(
        seen ->
            "the start-up still shows in the figures: "
                + seen
                + "; raise run.warmup, or leave it to auto");
  }

  /** The longest start-up that a run leaves out, or that is lost in its window. */
  private static double reach(double warmup, double window) {
    return warmup + window / 100;
  }
}
