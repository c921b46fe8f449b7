package example;

import java.util.Optional;
import org.contend.analytic.LittlesLaw;
import org.contend.analytic.Model;
import org.contend.analytic.Solution;
import org.contend.core.system.Multiprocessor;

/** The simplest model there is: no request ever waits. */
public final class NoConflicts implements Model {
  @Override
  public String label() {
    return "no-conflicts";
  }

  @Override
  public String description() {
    return "the throughput if no request ever waited";
  }

  @Override
  public Optional<String> misfit(Multiprocessor system) {
    boolean simple =
        system.processorGroups().size() == 1
            && system.memoryGroups().size() == 1
            && system.processorGroups().get(0).fork() == 1;
    return simple ? Optional.empty() : Optional.of("needs one group of each kind, without forks");
  }

  @Override
  public Solution solve(Multiprocessor system) {
    double round = system.think(0, 0).mean() + system.service(0, 0).mean();
    return Solution.of(LittlesLaw.figures(system, system.processors() / round));
  }
}
