package org.contend.analytic;

import java.util.Optional;
import org.contend.core.system.Multiprocessor;

/** A model as a user would write it, which the tests' class path lists for the service loader. */
public final class ConflictFree implements Model {
  @Override
  public String label() {
    return "conflict-free";
  }

  @Override
  public String description() {
    return "Nobody ever waits";
  }

  @Override
  public Optional<String> misfit(Multiprocessor system) {
    return system.processorGroups().size() == 1 ? Optional.empty() : Optional.of("needs one group");
  }

  @Override
  public Solution solve(Multiprocessor system) {
    double cycle = system.think(0, 0).mean() + system.service(0, 0).mean();
    return Solution.of(LittlesLaw.figures(system, system.processors() / cycle));
  }
}
