package org.contend.analytic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a set of models says about one system. Both maps go by label, in the order of the models.
 *
 * @param solved the solution of each model that ran
 * @param skipped why each of the others did not, in a phrase
 * @param best the label of the solution to trust most; never that of a mere bound, or of an
 *     estimate that may be far off
 */
public record Solutions(
    Map<String, Solution> solved, Map<String, String> skipped, Optional<String> best) {
  public Solutions {
    solved = Collections.unmodifiableMap(new LinkedHashMap<>(solved));
    skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
  }
}
