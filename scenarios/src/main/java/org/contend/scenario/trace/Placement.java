package org.contend.scenario.trace;

import org.contend.core.access.Mapping;
import org.contend.core.system.Multiprocessor;

/** How addresses fall on a memory. */
record Placement(Mapping mapping, int modules) {
  /** A weight for each module of a larger memory would cost more than the models are worth. */
  private static final int MOST_COUNTED_MODULES = 1 << 16;

  static Placement of(Multiprocessor system) {
    return new Placement(system.mapping(), system.modules());
  }

  boolean isCountable() {
    return modules <= MOST_COUNTED_MODULES;
  }

  int module(long address) {
    return mapping.module(address, modules);
  }

  /** How many consecutive bytes lie in one module. */
  long unit() {
    if (mapping instanceof Mapping.Interleave interleave) {
      return interleave.bytes();
    }
    return mapping instanceof Mapping.Xor xor ? xor.bytes() : ((Mapping.Block) mapping).size();
  }
}
