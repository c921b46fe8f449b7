package org.contend.benchmark;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The outcome of one run.
 *
 * @param cost in the subject's unit; of several rounds, the lowest counts
 * @param throughput what the run simulated, which shows whether two programs model one system
 */
record Reading(double cost, OptionalDouble throughput) {
  private static final Pattern LINE = Pattern.compile("throughput (\\S+) \\w+/request (\\S+)");

  static Reading of(double cost) {
    return new Reading(cost, OptionalDouble.empty());
  }

  /** Finds the line that the peers and {@link Probe} print. */
  static Reading parse(String output) {
    Matcher line = LINE.matcher(output);
    if (!line.find()) {
      throw new IllegalStateException("no throughput in this output:\n" + output);
    }
    return new Reading(
        Double.parseDouble(line.group(2)), OptionalDouble.of(Double.parseDouble(line.group(1))));
  }
}
