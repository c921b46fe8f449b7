package org.contend.scenario.verdict;

import java.util.Locale;
import org.contend.core.part.Named;

/** How a published figure or claim stands up, from best to worst. */
public enum Verdict implements Named {
  /** Within our interval, their stated interval and their rounding. */
  AGREES,
  /** Not compared, because the run gave nothing to compare it with. */
  UNCHECKED,
  /** Differs in the way that the scenario states, for the reason that it gives. */
  KNOWN,
  /** Differs, and nothing in the scenario accounts for it. */
  DIFFERS;

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
