package org.contend.cli.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.contend.core.metric.Estimate;
import org.contend.scenario.results.Difference;
import org.contend.scenario.results.Prediction;
import org.jspecify.annotations.Nullable;

/**
 * A figure as the page stores it: a bare number, or a list of value, half-width, percent and its
 * half-width.
 */
record PackedFigure(@JsonValue Object stored) {
  private static final MathContext VALUE_DIGITS = new MathContext(7);
  private static final MathContext HALF_WIDTH_DIGITS = new MathContext(4);

  static PackedFigure of(Estimate estimate) {
    BigDecimal mean = rounded(estimate.mean());
    BigDecimal halfWidth = halfWidth(estimate);
    return new PackedFigure(halfWidth == null ? mean : List.of(mean, halfWidth));
  }

  /** The page works out the error itself, which halves the size of the models' figures. */
  static PackedFigure of(Prediction prediction) {
    return of(prediction.value());
  }

  static PackedFigure of(double value) {
    return new PackedFigure(rounded(value));
  }

  static PackedFigure of(Difference.Change change) {
    Estimate estimate = change.estimate();
    if (change.percent().isEmpty()) {
      return of(estimate);
    }
    Estimate percent = change.inPercent().orElseThrow();
    return new PackedFigure(
        Arrays.asList(
            rounded(estimate.mean()),
            halfWidth(estimate),
            rounded(percent.mean()),
            halfWidth(percent)));
  }

  /** Seven digits, more than the page shows; a large count keeps all of its own. */
  static BigDecimal rounded(double value) {
    return Math.abs(value) < 1e7
        ? new BigDecimal(value, VALUE_DIGITS).stripTrailingZeros()
        : new BigDecimal(value).setScale(0, RoundingMode.HALF_UP);
  }

  private static @Nullable BigDecimal halfWidth(Estimate estimate) {
    return estimate.hasInterval()
        ? new BigDecimal(estimate.halfWidth(), HALF_WIDTH_DIGITS).stripTrailingZeros()
        : null;
  }
}
