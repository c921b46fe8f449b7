package org.contend.analytic;

import java.util.Optional;
import org.contend.core.policy.StandardResubmission;

/** Where each family of estimates is known to be poor, in the words that a user reads. */
final class WeakSpots {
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
  static Optional<String> ofOpenQueues(Regime regime) {
    double pairs = (double) regime.processors() * regime.modules();
    return where(
            regime.hasConflicts() && 25 * regime.serviceCv() * regime.serviceCv() > pairs,
            "it underestimates throughput where service times vary this much in a system this"
                + " small")
        .or(
            () ->
                where(
                    regime.hasConflicts()
                        && regime.modules() <= 2
                        && pairs <= 16
                        && regime.utilization() < 1 - 1e-9,
                    "it underestimates throughput on one or two modules"))
        .or(
            () ->
                where(
                    regime.hasConflicts()
                        && regime.skew() > 2
                        && regime.processors() <= FEW_PROCESSORS,
                    "it underestimates throughput where few processors crowd one module"));
  }

  static Optional<String> ofManyModules(Regime regime) {
    return where(
            regime.hasConflicts()
                && regime.processors() <= FEW_PROCESSORS
                && (regime.skew() > 1.1 || Math.max(regime.processors(), regime.modules()) <= 8),
            "it is the limit of a large system, and this one is small")
        .or(() -> ofOpenQueues(regime));
  }

  /** For models that take a retry to be as independent as a new request. */
  static Optional<String> ofIndependentRetries(SystemView view, Regime regime) {
    return where(
        view.system().resubmission() == StandardResubmission.SAME_MODULE
            && regime.processors() > 2
            && regime.modules() > 1
            && regime.utilization() > 0.55,
        "it takes retries as independent, and at this load they pile up at the same modules");
  }

  static Optional<String> where(boolean applies, String why) {
    return applies ? Optional.of(why) : Optional.empty();
  }
}
