package org.contend.core.system;

import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;

/**
 * Memory modules that behave alike.
 *
 * @param name the name in results; left empty, the system gives one
 * @param count how many modules
 * @param service how long a request holds a module, unless its processor group says otherwise
 * @param arbiter how a module chooses among its waiting requests
 */
public record MemoryGroup(String name, int count, Distribution service, Arbiter arbiter) {
  public MemoryGroup {
    Require.between("count", count, 1, Limits.MODULES);
  }

  /** Modules that serve a request in one cycle, the oldest first. */
  public static MemoryGroup of(int count) {
    return new MemoryGroup("", count, new Constant(1), StandardArbiter.FIFO);
  }

  public MemoryGroup withName(String name) {
    return new MemoryGroup(name, count, service, arbiter);
  }

  public MemoryGroup withService(Distribution service) {
    return new MemoryGroup(name, count, service, arbiter);
  }

  public MemoryGroup withArbiter(Arbiter arbiter) {
    return new MemoryGroup(name, count, service, arbiter);
  }
}
