package org.contend.core.system;

import org.contend.core.part.Limits;
import org.contend.core.part.Named;
import org.contend.core.part.Require;
import org.contend.core.policy.Arbiter;
import org.contend.core.policy.StandardArbiter;

/** What joins the processors to the modules. */
public sealed interface Interconnect extends Named {
  /** A path to every module: only the modules themselves are contended. */
  record Crossbar() implements Interconnect {
    @Override
    public String label() {
      return "crossbar";
    }
  }

  /** Shared buses. A request holds one for its whole service. */
  record Buses(int count, Arbiter arbiter) implements Interconnect {
    public Buses {
      Require.between("count", count, 1, Limits.MODULES);
    }

    /** Buses that admit modules at random. */
    public static Buses of(int count) {
      return new Buses(count, StandardArbiter.RANDOM);
    }

    @Override
    public String label() {
      return "buses";
    }
  }
}
