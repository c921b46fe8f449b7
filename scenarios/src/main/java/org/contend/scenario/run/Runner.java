package org.contend.scenario.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.contend.core.part.Internal;
import org.contend.core.part.Require;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioException;
import org.contend.scenario.results.Results;
import org.contend.scenario.store.PointStore;

/**
 * Runs scenarios. The results are the same on any number of threads, on a cluster, and whether or
 * not they come from a store. A point that fails gets an error, and the others go on.
 *
 * <pre>{@code
 * Results results = Runner.simulating().run(ScenarioLoader.standard().load(file));
 * }</pre>
 */
public final class Runner {

  final boolean simulates;
  final int threads;
  final Consumer<Progress> listener;
  final Optional<PointStore> store;
  final Optional<Cluster> cluster;

  private Runner(
      boolean simulates,
      int threads,
      Consumer<Progress> listener,
      Optional<PointStore> store,
      Optional<Cluster> cluster) {
    this.simulates = simulates;
    this.threads = threads;
    this.listener = listener;
    this.store = store;
    this.cluster = cluster;
  }

  private static Runner onAllCores(boolean simulates) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Runner(simulates, cores, progress -> {}, Optional.empty(), Optional.empty());
  }

  /** Simulates each point and solves its models, on all cores. */
  public static Runner simulating() {
    return onAllCores(true);
  }

  /** Solves the models alone, on all cores. */
  public static Runner solving() {
    return onAllCores(false);
  }

  /** Throws {@link ScenarioException} for what would stop a run before its first point. */
  public static void check(Scenario scenario) {
    new PointEvaluator(scenario).check();
  }

  /** False if it solves the models alone. */
  public boolean simulates() {
    return simulates;
  }

  public Runner withThreads(int threads) {
    Require.between("threads", threads, 1, Short.MAX_VALUE);
    return new Runner(simulates, threads, listener, store, cluster);
  }

  /** Tells the listener how far the run has come, from one thread at a time. */
  public Runner withProgress(Consumer<Progress> listener) {
    return new Runner(simulates, threads, listener, store, cluster);
  }

  /** Reuses the points that the store has, and keeps each new one there as it ends. */
  public Runner withStore(PointStore store) {
    return new Runner(simulates, threads, listener, Optional.of(store), cluster);
  }

  /** Has the cluster compute the points of a sweep. */
  @Internal
  public Runner withCluster(Cluster cluster) {
    return new Runner(simulates, threads, listener, store, Optional.of(cluster));
  }

  /**
   * Checks the scenario and runs every point. An interrupt throws {@link CancellationException}.
   */
  public Results run(Scenario scenario) {
    return start(scenario).all();
  }

  /** Runs nothing yet: for a caller that picks the points itself. */
  @Internal
  public Evaluation start(Scenario scenario) {
    return new Evaluation(scenario, this);
  }
}
