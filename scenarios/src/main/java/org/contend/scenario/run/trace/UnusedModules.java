package org.contend.scenario.run.trace;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.contend.core.access.Mapping;
import org.contend.core.part.Require;

/** Says when addresses leave half the modules or more idle, and why. */
final class UnusedModules {
  private UnusedModules() {}

  /** Judges the groups together, since they may have divided the memory between them. */
  static Optional<String> warning(List<Footprint> footprints, AddressPlacement placement) {
    int modules = placement.modules();
    double[] shares = new double[modules];
    for (Footprint footprint : footprints) {
      Arrays.setAll(shares, i -> shares[i] + footprint.shares().get(i) / footprints.size());
    }
    Arrays.sort(shares);
    int used = 0;
    for (double covered = 0; covered < Footprint.NEARLY_ALL && used < modules; used++) {
      covered += shares[modules - 1 - used];
    }
    int touched = (int) Arrays.stream(shares).filter(share -> share > 0).count();
    if (2 * used > modules) {
      return Optional.empty();
    }
    String effect =
        2 * touched <= modules
            ? "only " + touched + " of the " + modules + " modules " + (touched == 1 ? "is" : "are")
            : "99% of the requests go to "
                + used
                + " of the "
                + modules
                + " modules, and the rest are hardly";
    return Optional.of(effect + " used: " + cause(footprints.get(0), placement));
  }

  private static String cause(Footprint footprint, AddressPlacement placement) {
    String addresses = "the addresses of " + footprint.subject();
    String mapping = placement.mapping().label();
    long unit = placement.unit();
    long step = footprint.step();
    String unitKey = placement.mapping() instanceof Mapping.Block ? "size" : "bytes";
    if (step == 0) {
      return "a processor never leaves its address in " + footprint.subject();
    }
    if (footprint.span() < (double) unit * placement.modules() / 2) {
      return String.format(
          Locale.ROOT,
          "%s span only %s bytes, and the %s mapping puts %d bytes in a row into one module;"
              + " lower mapping.%s",
          addresses,
          Require.show(footprint.span() + 1),
          mapping,
          unit,
          unitKey);
    }
    BigInteger round = BigInteger.valueOf(unit).multiply(BigInteger.valueOf(placement.modules()));
    boolean hashed = placement.mapping() instanceof Mapping.Xor;
    if (!hashed && round.gcd(BigInteger.valueOf(step)).longValue() > unit) {
      return String.format(
          Locale.ROOT,
          "%s lie multiples of %d bytes apart, and the %s mapping of %d bytes a module returns to"
              + " the same module every %s bytes; set mapping.%s to %d, or use the xor mapping",
          addresses,
          step,
          mapping,
          unit,
          round,
          unitKey,
          step);
    }
    if (footprint.requests() < 2.0 * placement.modules()) {
      return "there are too few requests in " + footprint.subject() + " to reach them all";
    }
    return String.format(
        Locale.ROOT,
        "%s gather in few places, of which the %s mapping puts %d bytes in a row into one module;"
            + " try another mapping, or a lower mapping.%s",
        addresses,
        mapping,
        unit,
        unitKey);
  }
}
