package org.contend.scenario.results;

import java.util.Locale;
import org.contend.core.part.Named;

/** What sizing made of a point that costs so much. */
public record Candidate(double cost, Verdict verdict) {

  /** How the simulated intervals lie against the limits. */
  public enum Verdict implements Named {
    /** Every interval lies within its limit. */
    MEETS,
    /** Some interval lies wholly beyond its limit. */
    MISSES,
    /** An interval still straddled its limit at the cap, or there was no figure to judge. */
    UNDECIDED;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
