package org.contend.cli.view.listing;

import java.util.Optional;

/** Recovers the fractions that a hand calculation would give. */
final class Fractions {
  /** Beyond this, some fraction would match any number by chance. */
  private static final int LARGEST_DENOMINATOR = 20_000;

  private static final double TOLERANCE = 1e-13;

  private Fractions() {}

  /** The probability in lowest terms, such as {@code 3/16}, if it is a small fraction. */
  static Optional<String> of(double probability) {
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      long numerator = Math.round(probability * denominator);
      if (Math.abs((double) numerator / denominator - probability) <= TOLERANCE * probability) {
        return Optional.of(numerator + (denominator == 1 ? "" : "/" + denominator));
      }
    }
    return Optional.empty();
  }
}
