package org.contend.core.run;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.contend.core.metric.Metric;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.system.Multiprocessor;

/**
 * How to run a simulation. With the system, these settings decide the result to the last bit.
 *
 * @param seed selects the random streams
 * @param confidence the level of every interval, such as 0.95
 * @param precision the relative half-width to reach on each of these metrics
 * @param maxRequests where a run to a precision gives up, counted over all replications
 * @param cycles a fixed measured length per replication, in place of the precision
 * @param replications a fixed number of replications
 * @param warmup a fixed number of cycles to leave out, in place of the automatic one
 * @param perUnit whether to report each processor and module, even above 1,024 of them
 * @param controls whether to narrow the intervals with control variates; false gives plain means
 * @param precisionOnly whether to stop at the precision, however rough the histograms and the
 *     figures of single processors and modules still are
 */
public record RunSettings(
    long seed,
    double confidence,
    Map<Metric, Double> precision,
    long maxRequests,
    OptionalDouble cycles,
    OptionalInt replications,
    OptionalDouble warmup,
    boolean perUnit,
    boolean controls,
    boolean precisionOnly) {

  /** The number of replications of a run that fixes its cycles alone. */
  public static final int DEFAULT_REPLICATIONS = 10;

  /** Up to this many processors, or modules, each one's figures are reported unasked. */
  public static final int REPORTED_UNITS = 1024;

  public RunSettings {
    Require.that(
        confidence >= 0.5 && confidence <= 1 - 1e-12,
        "confidence",
        "must be at least 50% and below 100%, such as 95%");
    precision = Metric.ordered(precision);
    Require.that(!precision.isEmpty(), "precision", "needs at least one metric");
    precision.forEach(RunSettings::checkPrecision);
    Require.between("max_requests", (double) maxRequests, 1, 1e18);
    cycles.ifPresent(value -> Require.positive("cycles", value, Limits.CYCLES));
    replications.ifPresent(value -> Require.between("replications", value, 1, Limits.REPLICATIONS));
    warmup.ifPresent(value -> Require.between("warmup", value, 0, Limits.CYCLES));
  }

  /** Settings with the control variates on. */
  public RunSettings(
      long seed,
      double confidence,
      Map<Metric, Double> precision,
      long maxRequests,
      OptionalDouble cycles,
      OptionalInt replications,
      OptionalDouble warmup,
      boolean perUnit) {
    this(
        seed,
        confidence,
        precision,
        maxRequests,
        cycles,
        replications,
        warmup,
        perUnit,
        true,
        false);
  }

  /** Seed 1, 95% intervals, 0.1% on throughput, and at most 2·10⁹ requests. */
  public static RunSettings defaults() {
    return new RunSettings(
        1,
        0.95,
        Map.of(Metric.THROUGHPUT, 0.001),
        2_000_000_000L,
        OptionalDouble.empty(),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        false);
  }

  public RunSettings withSeed(long seed) {
    return with(draft -> draft.seed = seed);
  }

  public RunSettings withConfidence(double confidence) {
    return with(draft -> draft.confidence = confidence);
  }

  /** Runs until throughput has this relative half-width. */
  public RunSettings withPrecision(double throughput) {
    return withPrecision(Map.of(Metric.THROUGHPUT, throughput));
  }

  /** Runs until each metric has its relative half-width, whatever length was fixed before. */
  public RunSettings withPrecision(Map<Metric, Double> precision) {
    return with(
        draft -> {
          draft.precision = precision;
          draft.cycles = OptionalDouble.empty();
        });
  }

  public RunSettings withMaxRequests(long maxRequests) {
    return with(draft -> draft.maxRequests = maxRequests);
  }

  public RunSettings withCycles(double cycles) {
    return with(draft -> draft.cycles = OptionalDouble.of(cycles));
  }

  public RunSettings withReplications(int replications) {
    return with(draft -> draft.replications = OptionalInt.of(replications));
  }

  public RunSettings withWarmup(double warmup) {
    return with(draft -> draft.warmup = OptionalDouble.of(warmup));
  }

  public RunSettings withPerUnit(boolean perUnit) {
    return with(draft -> draft.perUnit = perUnit);
  }

  public RunSettings withControls(boolean controls) {
    return with(draft -> draft.controls = controls);
  }

  public RunSettings withPrecisionOnly(boolean precisionOnly) {
    return with(draft -> draft.precisionOnly = precisionOnly);
  }

  /** Throws {@link InvalidValueException} unless these settings have a meaning for the system. */
  public void checkFits(Multiprocessor system) {
    for (Metric metric : precision.keySet()) {
      Require.that(
          metric.appliesTo(system),
          "precision." + metric.label(),
          "this system has no " + metric.label());
    }
    if (system.isClocked()) {
      requireWhole("cycles", cycles);
      requireWhole("warmup", warmup);
    }
    if (system.runsToCompletion()) {
      String reason = "a trace with end: stop is measured whole; use end: loop to set a length";
      Require.that(cycles.isEmpty(), "cycles", reason);
      Require.that(warmup.orElse(0) == 0, "warmup", reason);
    }
  }

  private RunSettings with(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return new RunSettings(
        draft.seed,
        draft.confidence,
        draft.precision,
        draft.maxRequests,
        draft.cycles,
        draft.replications,
        draft.warmup,
        draft.perUnit,
        draft.controls,
        draft.precisionOnly);
  }

  private static void checkPrecision(Metric metric, double share) {
    String key = "precision." + metric.label();
    Require.that(metric != Metric.WAIT_MAX, key, "a maximum has no confidence interval");
    Require.that(share > 0 && share < 1, key, "must be above 0 and below 100%, such as 0.1%");
  }

  private static void requireWhole(String key, OptionalDouble cycles) {
    double value = cycles.orElse(0);
    Require.that(value == Math.rint(value), key, "must be a whole number of cycles");
  }

  /** A copy of these settings that can be changed. */
  private final class Draft {
    private long seed = seed();
    private double confidence = confidence();
    private Map<Metric, Double> precision = precision();
    private long maxRequests = maxRequests();
    private OptionalDouble cycles = cycles();
    private OptionalInt replications = replications();
    private OptionalDouble warmup = warmup();
    private boolean perUnit = perUnit();
    private boolean controls = controls();
    private boolean precisionOnly = precisionOnly();
  }
}
