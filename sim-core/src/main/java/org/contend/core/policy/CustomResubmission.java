package org.contend.core.policy;

import java.util.random.RandomGenerator;
import org.contend.core.part.Parameters;

/**
 * A resubmission policy of your own. It must be immutable, because all replications share it; list
 * it for {@link java.util.ServiceLoader} to name it in a scenario.
 */
public non-sealed interface CustomResubmission extends Resubmission {
  /**
   * Called at the end of each cycle for every request that asked and was not granted. A request
   * that is told nothing asks the same module again in the next cycle.
   */
  void retry(BlockedRequest request, RandomGenerator random);

  /** The policy that a scenario's parameters describe. */
  default CustomResubmission configure(Parameters parameters) {
    return this;
  }
}
