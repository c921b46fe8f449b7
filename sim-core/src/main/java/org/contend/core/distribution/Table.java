package org.contend.core.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.jspecify.annotations.Nullable;

/** A finite list of times, each with its probability. */
public final class Table implements Distribution {
  private final double[] values;
  private final double[] probabilities;

  /** {@code tails[i]} is P[X ≥ values[i]], summed from the top so that rare values stay exact. */
  private final double[] tails;

  private final double mean;
  private final double variance;
  private final boolean whole;

  private Table(SortedMap<Double, Double> weights, double total) {
    values = weights.keySet().stream().mapToDouble(value -> value).toArray();
    probabilities = weights.values().stream().mapToDouble(weight -> weight / total).toArray();
    tails = new double[values.length + 1];
    for (int i = values.length - 1; i > 0; i--) {
      tails[i] = tails[i + 1] + probabilities[i];
    }
    tails[0] = 1;
    double centre = values[0] + expected(value -> value - values[0]);
    mean = centre;
    variance = expected(value -> (value - centre) * (value - centre));
    whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  /** The values may come in any order and may repeat; those of probability 0 are dropped. */
  public static Table of(List<Double> values, List<Double> probabilities) {
    Require.that(!values.isEmpty(), "values", "needs at least one value");
    Require.that(
        values.size() <= Limits.TABLE_LENGTH,
        "values",
        "a table holds at most " + Limits.TABLE_LENGTH + " values");
    Require.that(
        values.size() == probabilities.size(),
        "probabilities",
        "needs one for each of the " + values.size() + " values, not " + probabilities.size());
    double total = Require.sumOfOne("probabilities", probabilities);
    SortedMap<Double, Double> weights = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      Require.time("values", values.get(i));
      if (probabilities.get(i) > 0) {
        weights.merge(Math.abs(values.get(i)), probabilities.get(i), Double::sum);
      }
    }
    return new Table(weights, total);
  }

  /**
   * The {@code moments} distribution: a given mean and coefficient of variation, on the three whole
   * values min, min + k and min + k + 1. Mean 4 and cv 2 from 1 give 1, 25 and 26.
   */
  public static Table withMoments(double mean, double cv, long min) {
    return MomentFit.of(mean, cv, min);
  }

  /** The possible values, ascending. */
  public List<Double> values() {
    return Arrays.stream(values).boxed().toList();
  }

  /** The probability of each of the {@link #values}. */
  public List<Double> probabilities() {
    return Arrays.stream(probabilities).boxed().toList();
  }

  @Override
  public String label() {
    return "table";
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double quantile(double probability) {
    double tail = 1 - probability;
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tails[middle + 1] < tail) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return values[low];
  }

  @Override
  public double survival(double x) {
    int found = Arrays.binarySearch(values, x);
    return tails[found >= 0 ? found + 1 : -found - 1];
  }

  @Override
  public double probability(long value) {
    int found = Arrays.binarySearch(values, (double) value);
    return found >= 0 ? probabilities[found] : 0;
  }

  @Override
  public boolean isWhole() {
    return whole;
  }

  private double expected(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += probabilities[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Table that
        && Arrays.equals(values, that.values)
        && Arrays.equals(probabilities, that.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(probabilities);
  }

  @Override
  public String toString() {
    return "Table[values=" + values() + ", probabilities=" + probabilities() + "]";
  }
}
