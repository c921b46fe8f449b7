package org.contend.cli.view.timeline;

import java.util.ArrayList;
import java.util.List;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Explains those cells of a chart that its system can have. */
final class ChartLegend {
  private ChartLegend() {}

  static List<String> of(Multiprocessor system, Occupants occupants) {
    List<String> legend = new ArrayList<>();
    if (system.overlapsRequests()) {
      legend.add(
          "A processor thinks (·)"
              + (system.isClocked() ? ", issues (i)" : "")
              + " or is stalled (s). Below it, P0.0, P0.1, … are its requests in flight.");
      legend.add("A request waits for module 1 (w1), or is granted module 1 (M1).");
    } else {
      legend.add("A processor thinks (·), waits at module 1 (w1), or is granted module 1 (M1).");
    }
    if (system.hasBuffers()) {
      legend.add(
          "On its way to module 1, a request waits in a FIFO of stage 2 (w1@2), or crosses that"
              + " stage (x1@2).");
    } else if (occupants.isNetwork()) {
      legend.add("At w1@2, a request for module 1 is blocked at stage 2 of the network.");
    }
    if (system.hasBuffers() && !system.overlapsRequests()) {
      legend.add("At s, a processor is stalled until its first FIFO has a usable slot.");
    }
    if (system.hasLatency()) {
      legend.add("At r, the service is over and the reply is returning.");
    }
    legend.add(
        (system.buses().isPresent() ? "A module or a bus" : "A module")
            + " is idle (·) or starts to serve processor 0 (P0). A service goes on at ==.");
    if (system.ports() > system.modules()) {
      legend.add("M0.1 is port 1 of module 0. Ports that stay idle throughout are left out.");
    }
    if (system.processorGroups().stream().anyMatch(group -> system.widestIssue(group) > 1)) {
      legend.add(
          system.overlapsRequests()
              ? "A fork has a row for each part. At j a part is done, and waits for the others."
              : "P0.1 is part 1 of processor 0's fork. At j it is done, and waits for the others.");
    }
    if (system.processorGroups().stream().anyMatch(ProcessorGroup::broadcast)) {
      legend.add(
          "Parts that address the same word share a row. The rows that are left over show j.");
    }
    if (!system.isClocked()) {
      legend.add("A column lasts from its time until the next column's, when something changes.");
    }
    return legend;
  }
}
