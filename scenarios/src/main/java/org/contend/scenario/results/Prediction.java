package org.contend.scenario.results;

import java.util.OptionalDouble;
import org.contend.core.part.Internal;

/**
 * A model's figure.
 *
 * @param value what the model predicts
 * @param errorPercent 100 × (model − simulation) / simulation; absent where the simulation has no
 *     such figure, or gave 0
 */
public record Prediction(double value, OptionalDouble errorPercent) {

  public Prediction {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a prediction must be a finite number, not " + value);
    }
  }

  /** A figure with no simulation to compare. */
  @Internal
  public static Prediction of(double value) {
    return new Prediction(value, OptionalDouble.empty());
  }

  /** A figure and its error against a simulated one. */
  @Internal
  public static Prediction against(double value, double simulated) {
    double rounded = SignificantDigits.round(value);
    double reference = SignificantDigits.round(simulated);
    return new Prediction(rounded, SignificantDigits.percent(rounded - reference, reference));
  }
}
