package org.contend.hardware.statistics.experiment;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sum in each of the consecutive slices of one run, and whether it behaves like independent
 * noise.
 */
final class BatchSeries {
  /** Slices that are correlated up to this leave batches of four of them nearly independent. */
  private static final double MOST_CORRELATION = 0.2;

  /** The running sum of independent noise strays further with a chance of 0.3% (Kolmogorov). */
  private static final double FURTHEST_STRAY = 1.8;

  private static final double ROUNDING_NOISE = 1e-9;

  private final double[] sums;
  private final double[] lengths;
  private int size;

  BatchSeries(int slices) {
    sums = new double[slices];
    lengths = new double[slices];
  }

  void add(double sum, double length) {
    sums[size] = sum;
    lengths[size++] = length;
  }

  /** Whether neighbouring slices are alike, or the level moves from the first to the last. */
  boolean drifts() {
    double[] departures = departures();
    double squares = 0;
    double products = 0;
    double running = 0;
    double furthest = 0;
    for (int i = 0; i < size; i++) {
      squares += departures[i] * departures[i];
      products += i > 0 ? departures[i] * departures[i - 1] : 0;
      running += departures[i];
      furthest = Math.max(furthest, Math.abs(running));
    }
    return Math.sqrt(squares) > ROUNDING_NOISE * total(sums)
        && (products > MOST_CORRELATION * squares
            || furthest > FURTHEST_STRAY * Math.sqrt(squares));
  }

  /** The variance of one slice's sum. */
  double variance() {
    return Arrays.stream(departures())
            .map(departure -> departure * departure)
            .reduce(0, Double::sum)
        / (size - 1);
  }

  private double[] departures() {
    double level = level();
    return IntStream.range(0, size).mapToDouble(i -> sums[i] - level * lengths[i]).toArray();
  }

  private double level() {
    return total(sums) / total(lengths);
  }

  private static double total(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }
}
