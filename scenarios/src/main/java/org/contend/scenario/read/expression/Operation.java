package org.contend.scenario.read.expression;

import java.util.List;
import org.contend.scenario.read.tree.Numerals;

/** All that an expression can do. */
enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  ABS,
  FLOOR,
  CEIL,
  ROUND,
  SQRT,
  LOG2;

  /** The names of the operations that are written as functions. */
  static final List<String> FUNCTIONS =
      List.of("min", "max", "abs", "floor", "ceil", "round", "sqrt", "log2");

  boolean isBinary() {
    return compareTo(MAX) <= 0;
  }

  /** The result, or an {@link ArithmeticException} whose message says why there is none. */
  Number apply(Number left, Number right) {
    double value = estimate(left.doubleValue(), right.doubleValue());
    if (this == DIVIDE && right.doubleValue() == 0) {
      throw new ArithmeticException("divides by zero");
    }
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("has no finite value");
    }
    // Seeds and addresses have more digits than a double holds.
    if (left instanceof Long a && right instanceof Long b && Math.abs(value) < 0x1.fffffp62) {
      return switch (this) {
        case ADD -> Long.valueOf(a + b);
        case SUBTRACT -> Long.valueOf(a - b);
        case MULTIPLY -> Long.valueOf(a * b);
        default -> Numerals.of(value);
      };
    }
    return Numerals.of(value);
  }

  private double estimate(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> StrictMath.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ABS -> Math.abs(a);
      case FLOOR -> Math.floor(tidy(a));
      case CEIL -> Math.ceil(tidy(a));
      case ROUND -> Math.floor(tidy(a + 0.5));
      case SQRT -> Math.sqrt(a);
      case LOG2 -> a > 0 ? tidy(StrictMath.log(a) / StrictMath.log(2)) : Double.NaN;
    };
  }

  private static double tidy(double value) {
    return Numerals.tidy(value).doubleValue();
  }
}
