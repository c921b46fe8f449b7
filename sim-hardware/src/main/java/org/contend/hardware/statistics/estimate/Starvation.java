package org.contend.hardware.statistics.estimate;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.contend.hardware.statistics.measure.Tally;

/** Finds the processors that asked and were never granted. */
record Starvation(List<Integer> starved) {
  private static final int NAMED_IN_A_WARNING = 8;

  static Starvation in(List<Tally> tallies) {
    BitSet refused = new BitSet();
    tallies.forEach(tally -> refused.or(tally.refused));
    return new Starvation(
        refused.stream()
            .filter(one -> tallies.stream().allMatch(tally -> tally.grantsByProcessor[one] == 0))
            .boxed()
            .toList());
  }

  Optional<String> warning() {
    if (starved.isEmpty()) {
      return Optional.empty();
    }
    int more = starved.size() - NAMED_IN_A_WARNING;
    return Optional.of(
        (starved.size() == 1 ? "processor " : "processors ")
            + starved.stream()
                .limit(NAMED_IN_A_WARNING)
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + (more > 0 ? " and " + more + " more" : "")
            + " starved: no request granted in the whole run, so the percentiles of the wait count"
            + " only the others");
  }
}
