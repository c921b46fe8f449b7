package org.contend.scenario.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.contend.scenario.store.PointStore;

/** What a {@link Runner} was told. */
record Plan(
    boolean simulates,
    int threads,
    Consumer<Progress> listener,
    Optional<PointStore> store,
    Optional<Cluster> cluster) {

  static Plan of(boolean simulates) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Plan(simulates, cores, progress -> {}, Optional.empty(), Optional.empty());
  }
}
