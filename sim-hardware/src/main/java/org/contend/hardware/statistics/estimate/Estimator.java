package org.contend.hardware.statistics.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Intervals;

/**
 * Estimates a ratio of two sums from independent samples of both. With controls, which are sums of
 * known expectation 0, it removes the noise that they explain (Lavenberg and Welch, 1981).
 */
public final class Estimator {
  /**
   * A control whose mean is as unlikely as this has missed its rare values. Leaving one out by
   * mistake loses just the correction that was needed most, so that has to be rare.
   */
  private static final double IMPLAUSIBLE = 1e-6;

  /** Fitting a control costs a degree of freedom, so there is one at most for so many samples. */
  private static final int SAMPLES_A_CONTROL = 3;

  /** A control of which the earlier ones leave no more than this share adds only rounding. */
  private static final double DEPENDENT = 1e-7;

  private static final double ROUNDING_NOISE = 1e-12;

  private final int size;
  private final double studentFactor;
  private final boolean spansSamples;

  /** The controls, centred and made orthonormal, and each one's mean on that scale. */
  private final List<Component> controls = new ArrayList<>();

  /**
   * An estimator for {@code size} samples. Controls that add nothing to the earlier ones are left
   * out.
   */
  public Estimator(int size, double confidence, List<double[]> candidates) {
    this(size, confidence, candidates, false);
  }

  private Estimator(int size, double confidence, List<double[]> candidates, boolean spansSamples) {
    this.size = size;
    this.spansSamples = spansSamples;
    candidates.forEach(this::adopt);
    studentFactor = Intervals.studentFactor(confidence, size - 1 - controls.size());
  }

  /**
   * An estimator whose intervals take in every sample. It is for runs that each keep a level of
   * their own, any of which may be the one that the system comes to in the end.
   */
  static Estimator spanning(int size, double confidence) {
    return new Estimator(size, confidence, List.of(), true);
  }

  /** Σ numerators / Σ denominators, or nothing where the denominators sum to 0. */
  public Optional<Fit> ratio(double[] numerators, double[] denominators) {
    double scale = mean(denominators);
    if (scale == 0) {
      return Optional.empty();
    }
    // Each sum is corrected on its own, since the ratio's curvature would show in a narrow
    // interval.
    double correctedScale = corrected(denominators);
    double ratio =
        correctedScale > 0 ? corrected(numerators) / correctedScale : mean(numerators) / scale;
    double[] residuals = new double[size];
    Arrays.setAll(residuals, i -> (numerators[i] - ratio * denominators[i]) / scale);
    double centre = mean(residuals);
    Arrays.setAll(residuals, i -> residuals[i] - centre);
    controls.forEach(control -> removeComponent(residuals, control.direction));
    double varianceFactor = varianceFactor();
    int degreesOfFreedom = size - 1 - controls.size();
    if (degreesOfFreedom < 1) {
      return Optional.of(new Fit(Estimate.withoutInterval(ratio), residuals));
    }
    double error = Math.sqrt(dot(residuals, residuals) / degreesOfFreedom * varianceFactor);
    double halfWidth = error > ROUNDING_NOISE * Math.abs(ratio) ? studentFactor * error : 0;
    double furthest = spansSamples ? Arrays.stream(residuals).map(Math::abs).max().orElse(0) : 0;
    double widening = halfWidth == 0 ? 0 : 1 + furthest / halfWidth;
    double spread = Math.sqrt(varianceFactor * size * (size - 1) / degreesOfFreedom);
    Arrays.setAll(residuals, i -> residuals[i] * spread * widening);
    return Optional.of(new Fit(new Estimate(ratio, halfWidth * widening), residuals));
  }

  private double corrected(double[] values) {
    double mean = mean(values);
    double correction = 0;
    for (Component control : controls) {
      double component = 0;
      for (int i = 0; i < size; i++) {
        component += (values[i] - mean) * control.direction[i];
      }
      correction += component * control.mean;
    }
    return mean - correction;
  }

  private void adopt(double[] candidate) {
    double mean = mean(candidate);
    double centre = mean;
    double[] direction = Arrays.stream(candidate).map(value -> value - centre).toArray();
    double whole = Math.sqrt(dot(direction, direction));
    for (Component earlier : controls) {
      mean -= removeComponent(direction, earlier.direction) * earlier.mean;
    }
    double length = Math.sqrt(dot(direction, direction));
    if (SAMPLES_A_CONTROL * (controls.size() + 1) < size
        && length > DEPENDENT * whole
        && length > ROUNDING_NOISE * size
        && isPlausible(mean / length)) {
      Arrays.setAll(direction, i -> direction[i] / length);
      controls.add(new Component(direction, mean / length));
    }
  }

  /** Whether chance explains this mean of what the earlier controls leave of one, as a unit. */
  private boolean isPlausible(double mean) {
    int degreesOfFreedom = size - 1 - controls.size();
    double error = Math.sqrt(varianceFactor() / degreesOfFreedom);
    return Math.abs(mean) < error * Intervals.studentFactor(1 - IMPLAUSIBLE, degreesOfFreedom);
  }

  /** The variance of a corrected mean, as a multiple of that of a sample about the fit. */
  private double varianceFactor() {
    double factor = 1.0 / size;
    for (Component control : controls) {
      factor += control.mean * control.mean;
    }
    return factor;
  }

  /** Subtracts the vector's component along a unit direction, and returns that component. */
  private static double removeComponent(double[] vector, double[] direction) {
    double component = dot(vector, direction);
    Arrays.setAll(vector, i -> vector[i] - component * direction[i]);
    return component;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  private static final class Component {
    private final double[] direction;
    private final double mean;

    Component(double[] direction, double mean) {
      this.direction = direction;
      this.mean = mean;
    }
  }

  /** An estimate, and how each sample departs from it. */
  public static final class Fit {
    private final Estimate estimate;
    private final double[] departures;
    private final double spread;

    private Fit(Estimate estimate, double[] departures) {
      this(estimate, departures, estimate.halfWidth());
    }

    private Fit(Estimate estimate, double[] departures, double spread) {
      this.spread = spread;
      this.estimate = estimate;
      this.departures = departures;
    }

    public Estimate estimate() {
      return estimate;
    }

    /**
     * The same fit, with a mean that the controls have pushed past 0 or {@code most} held there.
     */
    public Fit within(double most) {
      double mean = Math.max(0, Math.min(most, estimate.mean()));
      return new Fit(new Estimate(mean, estimate.halfWidth()), departures);
    }

    /** The same fit, with an interval of at least this half-width. */
    public Fit atLeast(double halfWidth) {
      return new Fit(
          new Estimate(estimate.mean(), Math.max(halfWidth, estimate.halfWidth())),
          departures,
          spread);
    }

    /** The half-width that the samples alone give. */
    double spread() {
      return spread;
    }

    /** Samples that have the estimate as their mean, and its standard error as theirs. */
    List<Double> samples() {
      return Arrays.stream(departures).mapToObj(departure -> estimate.mean() + departure).toList();
    }
  }
}
