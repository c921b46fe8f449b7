package org.contend.analytic;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.contend.core.part.Named;
import org.contend.core.system.Multiprocessor;

/**
 * A way to work out a system's figures without simulating it. A model is immutable and shared
 * between threads; list it for {@link java.util.ServiceLoader} to name it in a scenario. {@link
 * LittlesLaw} turns a throughput into all the other figures.
 */
public interface Model extends Named {
  /** One line that says what the model is and where it applies. */
  String description();

  /**
   * The hardware that the model takes. {@link Models} skips it, unasked, on a system with any
   * other. The default will never grow, so a model is not applied to hardware that is newer than
   * it.
   */
  default Set<Feature> features() {
    return EnumSet.of(Feature.CLOCKED, Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION, Feature.FORKS);
  }

  /**
   * Why the model cannot give this system's steady state, as a phrase that can follow "it", such as
   * "needs asynchronous timing"; empty where it can. This is asked at every point of a sweep, so it
   * must be cheap.
   */
  Optional<String> misfit(Multiprocessor system);

  /** Why the model cannot follow this system's first cycles; empty where it can. */
  default Optional<String> transientMisfit(Multiprocessor system, int cycles) {
    return Optional.of("has no transient");
  }

  /**
   * Whether a system that fits takes about a tenth of a second at most, so that the model may run
   * unasked. The answer must come from the system alone, never from a clock.
   */
  default boolean isQuick(Multiprocessor system) {
    return true;
  }

  /** As {@link #isQuick}, for a transient that fits. */
  default boolean isTransientQuick(Multiprocessor system, int cycles) {
    return true;
  }

  /**
   * The steady state of a system that fits.
   *
   * @throws ModelException if there is no answer, as when an iteration does not converge
   */
  Solution solve(Multiprocessor system);

  /**
   * The first cycles, from start-up, of a system that fits.
   *
   * @throws ModelException if there is no answer
   */
  default Solution solveTransient(Multiprocessor system, int cycles) {
    throw new ModelException(label() + " has no transient");
  }
}
