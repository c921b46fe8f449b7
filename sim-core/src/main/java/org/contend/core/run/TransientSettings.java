package org.contend.core.run;

import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.system.Multiprocessor;

/** Follows the first {@code cycles} cycles from start-up, averaged over so many replications. */
public record TransientSettings(int cycles, int replications) {
  /** The number of replications where a scenario gives none. */
  public static final int DEFAULT_REPLICATIONS = 100_000;

  public TransientSettings {
    Require.between("cycles", cycles, 1, Limits.FOLLOWED_CYCLES);
    Require.between("replications", replications, 1, Limits.REPLICATIONS);
  }

  /** Throws {@link InvalidValueException} unless the system has cycles to follow. */
  public void checkFits(Multiprocessor system) {
    Require.that(
        system.isClocked(),
        "cycles",
        "a transient goes cycle by cycle, and asynchronous timing has no cycles");
  }
}
