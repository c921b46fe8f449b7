package org.contend.core.distribution;

import java.util.random.RandomGenerator;
import org.contend.core.part.Named;
import org.contend.core.part.Parameters;

/**
 * The distribution of a time. Implementations are immutable and shared between threads; one that is
 * listed for {@link java.util.ServiceLoader} can be named in a scenario.
 */
public interface Distribution extends Named {
  double mean();

  double variance();

  /** The least x with P[X ≤ x] &gt; {@code probability}, which lies in [0, 1). */
  double quantile(double probability);

  /** P[X &gt; x]. */
  double survival(double x);

  /** Whether every value is a whole number, as clocked timing needs. */
  boolean isWhole();

  /** E[X²]. */
  default double secondMoment() {
    return variance() + mean() * mean();
  }

  /** P[X = value], for a distribution that {@link #isWhole}. */
  default double probability(long value) {
    return survival(value - 1.0) - survival((double) value);
  }

  /** Whether the time is {@code value} every time. */
  default boolean isAlways(double value) {
    return variance() == 0 && mean() == value;
  }

  /** Draws one time. Worth overriding only where {@link #quantile} is slow. */
  default double sample(RandomGenerator random) {
    return quantile(random.nextDouble());
  }

  /** The distribution that a scenario's parameters describe. */
  default Distribution configure(Parameters parameters) {
    return this;
  }
}
