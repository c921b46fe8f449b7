package org.contend.core.policy;

import java.util.random.RandomGenerator;
import org.contend.core.part.Parameters;

/**
 * An arbiter of your own. It must be immutable: the simulator keeps the history and shows it
 * through {@link Contenders}. List it for {@link java.util.ServiceLoader} to name it in a scenario.
 */
public non-sealed interface CustomArbiter extends Arbiter {
  /** The position of the winner among the contenders, from 0 to {@code size()} − 1. */
  int choose(Contenders contenders, RandomGenerator random);

  /** The arbiter that a scenario's parameters describe. */
  default CustomArbiter configure(Parameters parameters) {
    return this;
  }
}
