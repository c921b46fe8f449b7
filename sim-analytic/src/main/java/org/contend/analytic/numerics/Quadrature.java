package org.contend.analytic.numerics;

import java.util.Arrays;
import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Lognormal;
import org.contend.core.distribution.Table;

/**
 * Any distribution as a short list of values with weights: its own values where they are few, and
 * the nodes of a quadrature rule where they are not.
 */
public final class Quadrature implements TimeTransform {
  private static final int MOST_LISTED = 2048;

  /** About the least tail that a quantile, given as a double below 1, can still reach. */
  private static final double TAIL = 1e-15;

  private final double[] values;
  private final double[] weights;
  private final double mean;
  private final boolean faithful;

  /** Scales the weights to sum to 1 and the values to have the distribution's mean. */
  private Quadrature(SortedMap<Double, Double> points, Distribution time) {
    double total = points.values().stream().reduce(0.0, Double::sum);
    values = points.keySet().stream().mapToDouble(value -> value).toArray();
    weights = points.values().stream().mapToDouble(weight -> weight / total).toArray();
    mean = time.mean();
    double first = expected(value -> value);
    double second = expected(value -> value * value);
    faithful =
        Math.abs(first - mean) <= 1e-9 * mean
            && Math.abs(second - time.secondMoment()) <= 1e-8 * second;
    if (!faithful && first > 0) {
      Arrays.setAll(values, i -> values[i] * mean / first);
    }
  }

  private Quadrature(double value) {
    values = new double[] {value};
    weights = new double[] {1};
    mean = value;
    faithful = true;
  }

  static Quadrature constant(double value) {
    return new Quadrature(value);
  }

  public static Quadrature of(Distribution time) {
    if (time.variance() == 0) {
      return constant(time.mean());
    }
    SortedMap<Double, Double> points = new TreeMap<>();
    if (time instanceof Table table) {
      Iterator<Double> chances = table.probabilities().iterator();
      table.values().forEach(value -> points.put(value, chances.next()));
    } else if (time instanceof Lognormal lognormal) {
      addNormalNodes(lognormal, points);
    } else if (!time.isWhole() || !addOwnValues(time, points)) {
      points.clear();
      addQuantileNodes(time, points);
    }
    return new Quadrature(points, time);
  }

  public double expected(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  @Override
  public double shorterOfTwo() {
    double sum = 0;
    double longer = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      sum += values[i] * weights[i] * (weights[i] + 2 * longer);
      longer += weights[i];
    }
    return sum;
  }

  public double value(int node) {
    return values[node];
  }

  public double weight(int node) {
    return weights[node];
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double longest() {
    return values[values.length - 1];
  }

  @Override
  public boolean isFaithful() {
    return faithful;
  }

  @Override
  public int terms() {
    return values.length;
  }

  @Override
  public double transform(double s) {
    return expected(value -> StrictMath.exp(-s * value));
  }

  @Override
  public double complement(double s) {
    return expected(value -> -StrictMath.expm1(-s * value));
  }

  @Override
  public double remainder(double s) {
    return expected(value -> TimeTransform.expRemainder(-s * value));
  }

  @Override
  public double[] untrimmedTicks(double rate, int most) {
    int last = (int) Math.min(most, 10 + tickCount(rate, most));
    double[] chances = new double[last + 1];
    for (int i = 0; i < values.length; i++) {
      OperationBudget.checkInterrupt();
      double events = rate * values[i];
      if (events - 17 * Math.sqrt(events) > last) {
        chances[last] += weights[i];
        continue;
      }
      CountDistribution counts = CountDistribution.poisson(events);
      for (int count = counts.first(); count <= counts.last(); count++) {
        chances[Math.min(count, last)] += weights[i] * counts.at(count);
      }
    }
    return chances;
  }

  /** Steps from each value to the next, however wide the gap; false if they are too many. */
  private static boolean addOwnValues(Distribution time, SortedMap<Double, Double> points) {
    double previous = -1;
    double tail = 1;
    for (int step = 0; step < MOST_LISTED && tail > TAIL; step++) {
      double value = previous + 1;
      if (time.survival(value) >= tail) {
        value = Math.max(value, time.quantile(Math.min(1 - TAIL / 4, 1 - tail + TAIL / 4)));
      }
      double rest = time.survival(value);
      if (rest < tail) {
        points.put(value, tail - rest);
      }
      previous = value;
      tail = rest;
    }
    return tail <= TAIL;
  }

  /** The tanh-sinh rule over the quantiles, whose nodes crowd into both tails. */
  private static void addQuantileNodes(Distribution time, SortedMap<Double, Double> points) {
    for (int node = -200; node <= 200; node++) {
      double t = node / 64.0;
      double odds = StrictMath.exp(Math.PI * StrictMath.sinh(t));
      double weight = StrictMath.cosh(t) * odds / ((1 + odds) * (1 + odds));
      points.merge(time.quantile(1 - 1 / (1 + odds)), weight, Double::sum);
    }
  }

  /** The trapezoid rule over the logarithm, which reaches tails that no quantile can. */
  private static void addNormalNodes(Lognormal time, SortedMap<Double, Double> points) {
    for (int node = -170; node <= 170 + 40 * time.sigma(); node++) {
      double z = node / 20.0;
      double value = StrictMath.exp(time.mu() + time.sigma() * z);
      points.merge(value, StrictMath.exp(-z * z / 2), Double::sum);
    }
  }
}
