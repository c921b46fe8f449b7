package org.contend.analytic.numerics;

import java.util.Arrays;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Gamma;
import org.contend.core.distribution.Geometric;

/** A service time S, in the forms that queueing formulas need. */
public sealed interface TimeTransform permits Quadrature, GammaTransform, GeometricTransform {
  static TimeTransform of(Distribution time) {
    if (time instanceof Gamma gamma) {
      return new GammaTransform(gamma.mean(), gamma.shape());
    }
    if (time instanceof Geometric geometric && geometric.p() < 1) {
      return new GeometricTransform(geometric.p(), (double) geometric.min());
    }
    return time instanceof Exponential ? new GammaTransform(time.mean(), 1) : Quadrature.of(time);
  }

  /** A constant or a gamma distribution. */
  static TimeTransform withMoments(double mean, double variance) {
    return variance < 1e-10 * mean * mean
        ? Quadrature.constant(mean)
        : new GammaTransform(mean, mean * mean / variance);
  }

  double mean();

  /** A time that is as good as never exceeded. */
  double longest();

  /** The mean of the shorter of two independent draws. */
  double shorterOfTwo();

  /** Whether this is the distribution itself, and not a coarser copy. */
  boolean isFaithful();

  /** How many terms one transform sums. */
  int terms();

  /** The Laplace transform, E[e^(−sS)]. */
  double transform(double s);

  /** 1 − E[e^(−sS)], without cancellation. */
  double complement(double s);

  /** E[e^(−sS)] − 1 + s·E[S], without cancellation. */
  double remainder(double s);

  /** The chances of 0, 1, … events of a Poisson process during S, the last of that many or more. */
  double[] untrimmedTicks(double rate, int most);

  /** As {@link #untrimmedTicks}, without a tail that is negligible beside two events. */
  default double[] ticks(double rate, int most) {
    double[] chances = untrimmedTicks(rate, most);
    double twoOrMore = 0;
    for (int count = 2; count < chances.length; count++) {
      twoOrMore += chances[count];
    }
    int length = chances.length;
    for (double tail = chances[length - 1]; length > 3 && tail < 1e-19 * twoOrMore; ) {
      tail += chances[--length - 1];
    }
    return Arrays.copyOf(chances, length);
  }

  /** About how long {@link #ticks} is. */
  default double tickCount(double rate, double most) {
    double mean = rate * longest();
    return Math.min(most, mean + 9 * Math.sqrt(mean) + 10);
  }

  /** e^x − 1 − x, without cancellation. */
  static double expRemainder(double x) {
    if (Math.abs(x) > 0.5) {
      return StrictMath.expm1(x) - x;
    }
    double sum = 0;
    double term = x * x / 2;
    for (int k = 3; sum + term != sum; k++) {
      sum += term;
      term *= x / k;
    }
    return sum;
  }
}
