package org.contend.hardware.machine.access;

import org.contend.hardware.machine.wiring.StateVector;
import org.contend.hardware.random.Generator;

/** Picks modules for the processors of one group. Processors are ids, and modules are numbers. */
public interface Targets {
  /** The module of the processor's next request. Only addresses move on when this is called. */
  int next(int processor, Generator random);

  /** Whether {@link #granted} matters. */
  default boolean remembersGrants() {
    return false;
  }

  /** The module has granted the processor a request. */
  default void granted(int processor, int module) {}

  /**
   * How many requests the processor's next fork of so many parts comes to. Called before {@link
   * #next} gives their modules.
   */
  default int merge(int processor, int parts) {
    return parts;
  }

  /** Moves a processor that has yet to start so many addresses on, if it has any. */
  default void skip(int processor, long addresses) {}

  /** Appends where each processor stands in its addresses. */
  default void describe(double now, StateVector state) {}

  /** The module that the processor's next draw depends on, or 0 if there is none. */
  default int recalled(int processor) {
    return 0;
  }
}
