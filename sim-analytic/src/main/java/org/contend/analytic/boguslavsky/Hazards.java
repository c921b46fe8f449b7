package org.contend.analytic.boguslavsky;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contend.analytic.numerics.Quadrature;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Geometric;

/** The chance that a whole time ends at a value, given that it has lasted so long. */
final class Hazards {
  private Hazards() {}

  static double at(Distribution time, long value) {
    if (time instanceof Geometric geometric) {
      return value < geometric.min() ? 0 : geometric.p();
    }
    double reached = time.survival(value - 1.0);
    return reached > 0 ? Math.max(0, Math.min(1, time.probability(value) / reached)) : 1;
  }

  /** The hazards from {@code first} on, at most so many; the last one holds for ever. */
  static double[] from(Distribution time, int first, int most) {
    return IntStream.range(first, first + count(time, first, most))
        .mapToDouble(value -> at(time, value))
        .toArray();
  }

  /** How many hazards {@link #from} gives, found by bisection. */
  static int count(Distribution time, int first, int most) {
    int low = first;
    int high = first + most - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time instanceof Geometric geometric
          ? middle < geometric.min()
          : time.survival(middle) > 1e-16) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - first + 1;
  }

  /** Each hazard at which a time can end, with the chance that it does. */
  static SortedMap<Double, Double> atEnd(Distribution time) {
    SortedMap<Double, Double> chances = new TreeMap<>();
    if (time instanceof Geometric geometric) {
      chances.put(geometric.p(), 1.0);
      return chances;
    }
    Quadrature nodes = Quadrature.of(time);
    for (int i = 0; i < nodes.terms(); i++) {
      chances.merge(at(time, Math.round(nodes.value(i))), nodes.weight(i), Double::sum);
    }
    return chances;
  }

  /** C of Boguslavsky et al. (3.1.2): the sum of P[X = i]² / P[X ≥ i]. */
  static double mean(Distribution time) {
    return atEnd(time).entrySet().stream()
        .mapToDouble(end -> end.getKey() * end.getValue())
        .reduce(0, Double::sum);
  }
}
