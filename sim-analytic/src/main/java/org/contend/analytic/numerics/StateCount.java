package org.contend.analytic.numerics;

import java.util.Locale;

/**
 * How many states a chain has, known before any is built.
 *
 * @param log10 the logarithm of the count
 * @param isLowerBound whether the true count, which would take long to find, is larger still
 */
public record StateCount(double log10, boolean isLowerBound) {
  public static StateCount exactly(double count) {
    return new StateCount(StrictMath.log10(count), false);
  }

  public double value() {
    return Math.rint(StrictMath.pow(10, log10));
  }

  /** Why a chain of this size is refused. */
  public String tooLarge(String alternative) {
    String count =
        log10 < 12
            ? String.format(Locale.ROOT, isLowerBound ? "at least %,.0f" : "%,.0f", value())
            : "more than 10^" + (long) log10;
    return "has a chain of " + count + " states, too many to solve: use " + alternative;
  }
}
