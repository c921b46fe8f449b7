package org.contend.scenario.run.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.contend.core.access.Mapping;

/** Says when addresses leave half the modules or more idle. */
final class UnusedModules {
  /** A few stray accesses do not make a module used. */
  private static final double NEARLY_ALL = 0.99;

  private UnusedModules() {}

  /** Judges the groups together, since they may have divided the memory between them. */
  static Optional<String> warning(List<Footprint> footprints, Mapping mapping) {
    int modules = footprints.get(0).shares().size();
    double[] shares = new double[modules];
    for (Footprint footprint : footprints) {
      Arrays.setAll(shares, i -> shares[i] + footprint.shares().get(i) / footprints.size());
    }
    Arrays.sort(shares);
    int used = 0;
    for (double covered = 0; covered < NEARLY_ALL && used < modules; used++) {
      covered += shares[modules - 1 - used];
    }
    if (2 * used > modules) {
      return Optional.empty();
    }
    return Optional.of(
        "%s of the requests go to %s of the %s modules, under the %s mapping with %s bytes in a row in one module"
            .formatted(
                shares[modules - 1 - used] == 0 ? "all" : "99%",
                used,
                modules,
                mapping.label(),
                mapping.runBytes()));
  }
}
