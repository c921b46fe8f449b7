package org.contend.analytic.frame;

import java.util.Optional;
import org.contend.analytic.Solution;
import org.contend.core.policy.StandardResubmission;

/** Where each family of estimates is known to be poor, in the words that a user reads. */
public final class WeakSpots {
  /** Up to here, a hot spot suits Mudge's model better than an open queue. */
  static final int FEW_PROCESSORS = 16;

  private static final String POOR = "Known to be poor here: ";

  private WeakSpots() {}

  static Solution note(Solution solution, String why) {
    return solution.withNote(POOR + why + ".");
  }

  static boolean isNoted(Solution solution) {
    return solution.notes().stream().anyMatch(note -> note.startsWith(POOR));
  }

  /** For models that treat a module as an open queue, as Boguslavsky et al. do. */
  public static Optional<String> ofOpenQueues(OperatingPoint point) {
    double pairs = (double) point.processors() * point.modules();
    return where(
            point.hasConflicts() && 25 * point.serviceCv() * point.serviceCv() > pairs,
            "it underestimates throughput where service times vary this much in a system this"
                + " small")
        .or(
            () ->
                where(
                    point.hasConflicts()
                        && point.modules() <= 2
                        && pairs <= 16
                        && point.utilization() < 1 - 1e-9,
                    "it underestimates throughput on one or two modules"))
        .or(
            () ->
                where(
                    point.hasConflicts()
                        && point.skew() > 2
                        && point.processors() <= FEW_PROCESSORS,
                    "it underestimates throughput where few processors crowd one module"));
  }

  public static Optional<String> ofManyModules(OperatingPoint point) {
    return where(
            point.hasConflicts()
                && point.processors() <= FEW_PROCESSORS
                && (point.skew() > 1.1 || Math.max(point.processors(), point.modules()) <= 8),
            "it is the limit of a large system, and this one is small")
        .or(() -> ofOpenQueues(point));
  }

  /** For models that take a retry to be as independent as a new request. */
  public static Optional<String> ofIndependentRetries(SystemView view, OperatingPoint point) {
    return where(
        view.system().resubmission() == StandardResubmission.SAME_MODULE
            && point.processors() > 2
            && point.modules() > 1
            && point.utilization() > 0.55,
        "it takes retries as independent, and at this load they pile up at the same modules");
  }

  public static Optional<String> where(boolean applies, String why) {
    return applies ? Optional.of(why) : Optional.empty();
  }
}
