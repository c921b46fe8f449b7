package org.contend.core.part;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The checks that descriptions run on themselves. Each one refuses NaN. */
public final class Require {
  /** Lets three times 0.333333 pass as 1, and no slip of the pen. */
  private static final double SUM_TOLERANCE = 2e-6;

  private Require() {}

  /** Refuses {@code key} for the given reason unless the condition holds. */
  public static void that(boolean condition, String key, String problem) {
    if (!condition) {
      throw new InvalidValueException(key, problem);
    }
  }

  /** Checks that the value lies from {@code least} to {@code most}, inclusive. */
  public static void between(String key, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw outside(key, value, value > most ? "at most " + show(most) : "at least " + show(least));
    }
  }

  /** Checks that the value is above 0 and at most {@code most}. */
  public static void positive(String key, double value, double most) {
    if (!(value > 0 && value <= most)) {
      throw outside(key, value, value > most ? "at most " + show(most) : "above 0");
    }
  }

  /** Checks a time: not negative, and within {@link Limits#TIME}. */
  public static void time(String key, double value) {
    between(key, value, 0, Limits.TIME);
  }

  /** Checks that the value is a probability. */
  public static void probability(String key, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw outside(key, value, "a probability from 0 to 1");
    }
  }

  /** Checks that the values are probabilities that sum to 1, and returns their exact sum. */
  @Internal
  public static double sumOfOne(String key, List<Double> probabilities) {
    double sum = 0;
    for (double probability : probabilities) {
      probability(key, probability);
      sum += probability;
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new InvalidValueException(key, "the probabilities sum to " + show(sum) + ", not to 1");
    }
    return sum;
  }

  /** A number as a person would write it: a whole one in full, any other to nine digits. */
  @Internal
  public static String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) <= 0x1p53;
    return written(value, whole ? MathContext.UNLIMITED : new MathContext(9));
  }

  private static String written(double value, MathContext digits) {
    BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
    boolean plain =
        rounded.scale() < 0 ? Math.abs(value) < 1e10 : Math.abs(value) >= 1e-6 || value == 0;
    return plain ? rounded.toPlainString() : rounded.toString().replace("+", "").replace('E', 'e');
  }

  /** The same for a finite number, to so many significant digits. */
  @Internal
  public static String show(double value, int digits) {
    return show(new BigDecimal(value, new MathContext(digits)).doubleValue());
  }

  private static InvalidValueException outside(String key, double value, String range) {
    // Rounded, 1.0000000001 would look like the limit that it breaks.
    boolean fraction = Double.isFinite(value) && value != Math.rint(value);
    String given = fraction ? written(value, new MathContext(15)) : show(value);
    return new InvalidValueException(key, "must be " + range + ", not " + given);
  }
}
