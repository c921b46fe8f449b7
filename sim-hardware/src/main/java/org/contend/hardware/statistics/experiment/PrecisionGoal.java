package org.contend.hardware.statistics.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.hardware.statistics.estimate.RunSummary;

/** Compares a summary's intervals with those that the user asked for. */
record PrecisionGoal(RunSettings settings) {
  private static final double USUAL = Collections.min(RunSettings.defaults().precision().values());

  boolean isMet(RunSummary summary) {
    return shortfall(summary) <= 1;
  }

  /** How many times as long the run must be for the widest interval to be narrow enough. */
  double shortfall(RunSummary summary) {
    double most = 0;
    for (Metric metric : settings.precision().keySet()) {
      // The room for unseen events shrinks with the length, and the spread only with its root.
      double excess = excess(summary, metric);
      double ofSpread = Math.min(excess, summary.relativeSpreadOf(metric) / goal(metric));
      most = Math.max(most, Math.max(excess > 1 ? excess : excess * excess, ofSpread * ofSpread));
    }
    return most;
  }

  /** Whether the run owes good histograms and figures of single units, beside its precision. */
  boolean wantsDetail() {
    return !settings.precisionOnly() && Collections.min(settings.precision().values()) <= USUAL;
  }

  /**
   * How many times as long the run must be for those details, which the load controls hardly help.
   * They get the length that the default precision would take without these controls.
   */
  double shortfallOfDetail(RunSummary summary) {
    if (!wantsDetail()) {
      return 0;
    }
    Map<Metric, Double> goals = new EnumMap<>(settings.precision());
    goals.replaceAll((metric, goal) -> Math.max(goal, USUAL));
    return new PrecisionGoal(settings.withPrecision(goals))
        .shortfall(summary.withoutLoadControls());
  }

  /**
   * Says why it is no use to go on, if a figure is 0 for want of any conflict. By the rule of
   * three, conflicts are then so rare that even a run to the cap would count too few for the
   * precision.
   */
  Optional<String> beyondTheCap(RunSummary summary) {
    Metric metric = widest(summary);
    Estimate estimate = summary.metrics().get(metric);
    double mostConflicts = 3.0 * (double) settings.maxRequests() / (double) summary.requests();
    boolean hopeless =
        estimate != null
            && estimate.mean() == 0
            && estimate.halfWidth() > 0
            && summary.conflicts() == 0
            && mostConflicts < 1 / (goal(metric) * goal(metric));
    return hopeless
        ? Optional.of(
            "no request was blocked, so "
                + metric.label()
                + " is 0 and cannot be known to "
                + percent(goal(metric))
                + " of itself within run.max_requests")
        : Optional.empty();
  }

  /** Why a run that has ended has not converged, if it has not. */
  List<String> doubts(RunSummary summary, boolean longEnough) {
    if (!isMet(summary)) {
      return List.of(explainMiss(summary));
    }
    return longEnough
        ? List.of()
        : List.of(
            capReached()
                + ", which is too few for this system's rare or slow events: the intervals may be"
                + " too narrow");
  }

  /** Says what was not reached, and why. */
  String explainMiss(RunSummary summary) {
    Metric metric = widest(summary);
    Estimate estimate = summary.metrics().get(metric);
    if (settings.replications().equals(OptionalInt.of(1))) {
      return "a single replication gives no confidence interval";
    }
    String reached =
        estimate == null || Double.isInfinite(estimate.relativeHalfWidth())
            ? "has no usable interval"
            : "is known to "
                + percent(estimate.relativeHalfWidth())
                + ", not to "
                + percent(goal(metric));
    return capReached() + ": " + metric.label() + " " + reached;
  }

  String capReached() {
    return "stopped at the cap of "
        + Require.show((double) settings.maxRequests())
        + " requests (run.max_requests)";
  }

  private Metric widest(RunSummary summary) {
    return Collections.max(
        settings.precision().keySet(),
        Comparator.comparingDouble(metric -> excess(summary, metric)));
  }

  private double excess(RunSummary summary, Metric metric) {
    Estimate estimate = summary.metrics().get(metric);
    return estimate == null
        ? Double.POSITIVE_INFINITY
        : estimate.relativeHalfWidth() / goal(metric);
  }

  private double goal(Metric metric) {
    return Objects.requireNonNull(settings.precision().get(metric));
  }

  private static String percent(double share) {
    return new BigDecimal(100 * share, new MathContext(3)).stripTrailingZeros().toPlainString()
        + "%";
  }
}
