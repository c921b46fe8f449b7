package org.contend.scenario.run.trace;

import java.util.List;
import java.util.Optional;
import org.contend.core.part.Require;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;

/** Finds a recording that, looped, offers more than the memory can ever serve. */
final class Overload {
  private static final double ROUNDING = 1e-9;

  private Overload() {}

  /** Why the system has no steady state, given the footprints of its groups; else nothing. */
  static Optional<String> of(Multiprocessor system, List<Optional<Footprint>> groups) {
    double onBuses = 0;
    int module = 0;
    for (int memory = 0; memory < system.memoryGroups().size(); memory++) {
      MemoryGroup modules = system.memoryGroups().get(memory);
      for (int end = module + modules.count(); module < end; module++) {
        double busy = 0;
        for (int group = 0; group < groups.size(); group++) {
          Footprint traffic = groups.get(group).orElse(null);
          if (traffic != null) {
            busy +=
                traffic.offered()
                    * traffic.shares().get(module)
                    * system.service(group, memory).mean();
          }
        }
        if (busy > modules.ports() + ROUNDING) {
          return Optional.of(reason("module " + module, busy / modules.ports()));
        }
        onBuses += busy;
      }
    }
    double load = onBuses / system.buses().orElse(Integer.MAX_VALUE);
    return load > 1 + ROUNDING ? Optional.of(reason("the buses", load)) : Optional.empty();
  }

  private static String reason(String server, double load) {
    return "there is no steady state, since the looped time stamps offer %s %s times as much as can be served: use end: stop, or limit outstanding"
        .formatted(server, Require.show(load, 4));
  }
}
