package org.contend.scenario.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.part.Internal;
import org.contend.core.part.Named;

/**
 * What sizing made of a point.
 *
 * @param cost the value of the expression to minimize
 * @param verdict the outcome of the checks together
 * @param checks one for each requirement; none if the point was not tried
 */
public record Candidate(double cost, Outcome verdict, List<Check> checks) {

  /** How simulated intervals lie against their limits. */
  public enum Outcome implements Named {
    /** Wholly within. */
    MEETS,
    /** Wholly beyond, or a processor starves. */
    MISSES,
    /**
     * At the cap the run had not converged or an interval straddled its limit, or there was no
     * figure to judge but that of the requests which were not discarded.
     */
    UNDECIDED,
    /** Not simulated, because a point that costs no more had met the requirements. */
    UNTRIED;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One requirement at one point.
   *
   * @param requirement such as {@code wait <= 0.25}
   * @param limit its right-hand side at this point
   * @param figure the simulated figure, with the interval that was judged
   * @param verdict how the interval lies against the limit
   */
  public record Check(
      String requirement, double limit, Optional<Estimate> figure, Outcome verdict) {

    /** How far the figure lies beyond the limit, as a share of it; infinite without a figure. */
    public double shortfall() {
      if (figure.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      double distance = Math.abs(figure.get().mean() - limit);
      return verdict == Outcome.MISSES ? distance / (limit == 0 ? 1 : Math.abs(limit)) : 0;
    }
  }

  public Candidate {
    checks = List.copyOf(checks);
  }

  /** A candidate that misses if any check does, and meets if all do. */
  @Internal
  public static Candidate of(double cost, List<Check> checks) {
    List<Outcome> outcomes = checks.stream().map(Check::verdict).toList();
    Outcome verdict =
        Stream.of(Outcome.MISSES, Outcome.UNDECIDED, Outcome.MEETS)
            .filter(outcomes::contains)
            .findFirst()
            .orElse(Outcome.UNTRIED);
    return new Candidate(cost, verdict, checks);
  }

  /** The largest shortfall of the checks that have a figure; infinite if none has. */
  public double shortfall() {
    return checks.stream()
        .mapToDouble(Check::shortfall)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
