package org.contend.scenario.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.contend.scenario.store.PointStore;

/** What a {@link Runner} was told. */
record RunnerSettings(
    boolean simulates,
    int threads,
    Consumer<Progress> listener,
    Optional<PointStore> store,
    Optional<Cluster> cluster) {

  static RunnerSettings of(boolean simulates) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new RunnerSettings(simulates, cores, progress -> {}, Optional.empty(), Optional.empty());
  }
}
