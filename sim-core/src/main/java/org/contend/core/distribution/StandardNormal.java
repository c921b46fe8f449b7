package org.contend.core.distribution;

import java.util.random.RandomGenerator;

/** Marsaglia's polar method. The JDK's own normal draws are not promised to stay the same. */
final class StandardNormal {
  private StandardNormal() {}

  static double sample(RandomGenerator random) {
    while (true) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        return x * Math.sqrt(-2 * Logarithm.of(square) / square);
      }
    }
  }
}
