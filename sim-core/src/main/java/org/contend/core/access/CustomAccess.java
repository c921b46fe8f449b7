package org.contend.core.access;

import java.util.random.RandomGenerator;
import org.contend.core.part.Parameters;

/**
 * An access pattern of your own. It must be immutable, because all replications share it; list it
 * for {@link java.util.ServiceLoader} to name it in a scenario.
 */
public non-sealed interface CustomAccess extends AccessPattern {
  /**
   * The module of a processor's next request, from 0 to {@code modules} − 1.
   *
   * @param processor the processor, numbered through all the groups
   * @param last the module that last granted it a request; a uniform draw before the first grant
   * @param modules how many modules there are
   * @param random the only source of chance to use, so that runs can be repeated
   */
  int choose(int processor, int last, int modules, RandomGenerator random);

  /** The pattern that a scenario's parameters describe. */
  default CustomAccess configure(Parameters parameters) {
    return this;
  }
}
