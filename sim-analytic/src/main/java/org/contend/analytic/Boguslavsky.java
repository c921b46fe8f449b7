package org.contend.analytic;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.contend.core.distribution.Distribution;
import org.contend.core.policy.StandardResubmission;

/**
 * The estimates of Boguslavsky, Greenberg, Jacquet, Kruskal and Stolyar (1991), Propositions 2.1
 * and 3.1 to 3.3 as combined in their §3.4. Each module is an open queue with binomial arrivals.
 */
final class Boguslavsky extends BuiltInModel {
  private final boolean poissonLimit;

  private Boguslavsky(String label, String description, boolean poissonLimit) {
    super(
        label,
        description,
        Need.CLOCK,
        Need.CROSSBAR,
        Need.NO_FORK,
        Need.RANDOM_ACCESS,
        Need.GROUPWISE_ACCESS,
        Need.ALIKE_PROCESSORS,
        Need.FEW_CLASSES);
    this.poissonLimit = poissonLimit;
  }

  static Boguslavsky binomial() {
    return new Boguslavsky(
        "boguslavsky",
        "Boguslavsky et al. (1991): crossbar with any think, service and memory classes; transient",
        false);
  }

  /** Their (2.8): the same without the terms in 1/M. */
  static Boguslavsky poisson() {
    return new Boguslavsky(
        "boguslavsky-poisson", "Boguslavsky et al. (1991): the limit of very many modules", true);
  }

  @Override
  double work(SystemView view) {
    return 2000.0 * view.traffic().cells();
  }

  @Override
  Optional<String> weakSpot(SystemView view, Regime regime) {
    return poissonLimit ? WeakSpots.ofManyModules(regime) : WeakSpots.ofOpenQueues(regime);
  }

  @Override
  Solution steadyState(SystemView view) {
    List<ModuleClass> classes = ModuleClass.of(view, poissonLimit);
    IdentityHashMap<Distribution, Double> hazards = new IdentityHashMap<>();
    BoguslavskyBalance balance =
        new BoguslavskyBalance(
            view.processors(), classes, think -> hazards.computeIfAbsent(think, Hazards::mean));
    Caveats caveats = balance.addTo(caveats(view));
    BoguslavskyQueues queues = new BoguslavskyQueues(classes, balance.throughput());
    Solution solution = caveats.estimate(balance.flows(view.traffic()));
    return queues.attachTo(solution);
  }

  @Override
  Attempt startUp(SystemView view, int cycles) {
    Supplier<BoguslavskyTransient> start =
        () -> new BoguslavskyTransient(view, ModuleClass.of(view, poissonLimit), cycles);
    return new Attempt(
        () -> unmetNeed(view).or(() -> start.get().obstacle()),
        () -> start.get().work() <= Work.QUICK,
        () -> caveats(view).attachTo(Solution.ofTransient(start.get().follow())));
  }

  private Caveats caveats(SystemView view) {
    return new Caveats(view).assuming(StandardResubmission.SAME_MODULE).assumingFairArbiters();
  }
}
