package org.contend.hardware.statistics.estimate;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.contend.core.distribution.Distribution;

/**
 * The time that a request meets, where that may come from any of several distributions. Each is cut
 * into slices that halve toward its top, so that the rarest long times are kept.
 */
public final class Mixture {
  private static final int HALVINGS = 50;
  private static final int SLICES_A_HALVING = 4;

  /** The probability of each time, the longest first. */
  private final NavigableMap<Double, Double> slices = new TreeMap<>(Comparator.reverseOrder());

  private final double mean;

  /** A single value can be up to half a slice more likely than the slices have it. */
  private final double roughness;

  /** The mixture of these distributions, each with its probability. */
  Mixture(Map<Distribution, Double> parts) {
    double sum = 0;
    for (Map.Entry<Distribution, Double> part : parts.entrySet()) {
      sum += part.getValue() * part.getKey().mean();
      slice(part.getKey(), part.getValue());
    }
    mean = sum;
    boolean continuous = slices.size() == parts.size() * HALVINGS * SLICES_A_HALVING;
    roughness = continuous ? 1 : 1 + 0.5 / SLICES_A_HALVING;
  }

  private void slice(Distribution distribution, double probability) {
    if (distribution.variance() == 0) {
      slices.merge(distribution.mean(), probability, Double::sum);
      return;
    }
    for (int halving = 0; halving < HALVINGS; halving++) {
      double above = Math.scalb(1.0, -halving);
      double width = above / 2 / SLICES_A_HALVING;
      for (int slice = 0; slice < SLICES_A_HALVING; slice++) {
        double time = distribution.quantile(1 - above + (slice + 0.5) * width);
        // Floats drop the last bits of a library's quantiles, which may vary with the JDK.
        slices.merge(
            distribution.isWhole() ? time : (float) time, probability * width, Double::sum);
      }
    }
  }

  public double mean() {
    return mean;
  }

  /**
   * The longest time that matters: that of the deviations which carry the fourth moment, unless all
   * times beyond a shorter one add less than {@code negligible} to the mean.
   */
  public double reach(double negligible) {
    double third = moment(3);
    double byMoments = third > 0 ? mean + moment(4) / third : mean;
    return Math.max(mean, Math.min(byMoments, timeWhereTailReaches(negligible, time -> time)));
  }

  /** Once in about how many draws the times come that carry the variance of this power of them. */
  double kurtosisOfPower(int power) {
    double variance = moment(2 * power);
    return variance > 0 ? moment(4 * power) / (variance * variance) : 0;
  }

  /** E|X − mean|ⁿ. */
  double moment(int order) {
    return slices.size() == 1 ? 0 : expected(time -> StrictMath.pow(Math.abs(time - mean), order));
  }

  /**
   * How far the rarest long times can move the mean of {@code effect} over so many draws. Those
   * that are expected less than once count in full, and the others with their standard error.
   *
   * @param rareBelow times are rare where fewer than this many as long are expected
   * @param effect what one draw does, given its excess over the mean
   */
  Room doubt(double draws, double rareBelow, double standardErrors, DoubleUnaryOperator effect) {
    double expected = 0;
    double missed = 0;
    double variance = 0;
    for (Map.Entry<Double, Double> slice : slices.headMap(mean, false).entrySet()) {
      expected += draws * slice.getValue();
      if (expected >= rareBelow) {
        break;
      }
      double size = effect.applyAsDouble(slice.getKey() - mean);
      if (expected < 1) {
        missed += slice.getValue() * size;
      } else {
        variance += slice.getValue() * size * size / draws;
      }
    }
    return new Room(missed * roughness, standardErrors * Math.sqrt(variance));
  }

  private double timeWhereTailReaches(double amount, DoubleUnaryOperator weight) {
    double sum = 0;
    for (Map.Entry<Double, Double> slice : slices.entrySet()) {
      sum += slice.getValue() * weight.applyAsDouble(slice.getKey());
      if (sum >= amount) {
        return slice.getKey();
      }
    }
    return slices.lastKey();
  }

  private double expected(DoubleUnaryOperator function) {
    double sum = 0;
    for (Map.Entry<Double, Double> slice : slices.entrySet()) {
      sum += slice.getValue() * function.applyAsDouble(slice.getKey());
    }
    return sum;
  }
}
