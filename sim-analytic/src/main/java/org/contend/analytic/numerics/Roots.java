package org.contend.analytic.numerics;

import java.util.function.DoubleUnaryOperator;
import org.contend.analytic.ModelException;

/** Finds where an increasing function crosses 0. */
public final class Roots {
  private Roots() {}

  /**
   * The least x above {@code low}, up to {@code high}, at which the function is not negative;
   * {@code high} if there is none. Halving the doubles between the ends, instead of the distance,
   * reaches the last bit of a root of any size in 64 steps, and never evaluates at an end, where a
   * pole may lie. Both ends must be at least 0.
   */
  public static double ofIncreasing(DoubleUnaryOperator function, double low, double high) {
    long below = Double.doubleToLongBits(low);
    long above = Double.doubleToLongBits(high);
    while (above - below > 1) {
      OperationBudget.checkInterrupt();
      long middle = (below + above) >>> 1;
      double value = function.applyAsDouble(Double.longBitsToDouble(middle));
      if (Double.isNaN(value)) {
        throw new ModelException("its equation has no value at some point of the search");
      } else if (value < 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return Double.longBitsToDouble(above);
  }
}
