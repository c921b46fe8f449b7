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

/** A figure as the page stores it: a bare number, or a list of value, half-width and percent. */
record PackedFigure(@JsonValue Object stored) {
  private static final MathContext VALUE_DIGITS = new MathContext(7);
  private static final MathContext HALF_WIDTH_DIGITS = new MathContext(4);

  static PackedFigure of(Estimate estimate) {
    BigDecimal mean = rounded(estimate.mean());
    return new PackedFigure(estimate.hasInterval() ? List.of(mean, halfWidth(estimate)) : mean);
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
    return new PackedFigure(
        Arrays.asList(
            rounded(estimate.mean()),
            estimate.hasInterval() ? halfWidth(estimate) : null,
            rounded(change.percent().getAsDouble())));
  }

  /** Seven digits, more than the page shows; a large count keeps all of its own. */
  static BigDecimal rounded(double value) {
    return Math.abs(value) < 1e7
        ? new BigDecimal(value, VALUE_DIGITS).stripTrailingZeros()
        : new BigDecimal(value).setScale(0, RoundingMode.HALF_UP);
  }

  private static BigDecimal halfWidth(Estimate estimate) {
    return new BigDecimal(estimate.halfWidth(), HALF_WIDTH_DIGITS).stripTrailingZeros();
  }
}
