package org.contend.core.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import umontreal.ssj.probdist.GammaDist;

/** The gamma distribution; a whole {@code shape} makes it an Erlang distribution. */
public record Gamma(double mean, double shape) implements Distribution {
  private static final double LEAST_CV = 1e-3;
  private static final double LARGEST_CV = 10;
  private static final int DIGITS = 12;

  public Gamma {
    Require.positive("mean", mean, Limits.TIME);
    Require.between("k", shape, 1 / (LARGEST_CV * LARGEST_CV), 1e6);
  }

  /** The distribution with this coefficient of variation. */
  public static Gamma withCv(double mean, double cv) {
    Require.between("cv", cv, LEAST_CV, LARGEST_CV);
    return new Gamma(mean, Math.min(1e6, 1 / (cv * cv)));
  }

  /** The sum of {@code k} equal exponential stages. */
  public static Gamma erlang(double mean, int k) {
    Require.between("k", k, 1, 1e6);
    return new Gamma(mean, k);
  }

  @Override
  public String label() {
    return "gamma";
  }

  @Override
  public double variance() {
    return mean * mean / shape;
  }

  @Override
  public double quantile(double probability) {
    return GammaDist.inverseF(shape, shape / mean, DIGITS, probability);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : GammaDist.barF(shape, shape / mean, DIGITS, x);
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  /** Marsaglia and Tsang's (2000) rejection method, since inversion is a root search. */
  @Override
  public double sample(RandomGenerator random) {
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    double scale = mean / shape * (shape < 1 ? FastMath.pow(random.nextDouble(), 1 / shape) : 1);
    while (true) {
      double normal = StandardNormal.sample(random);
      double root = 1 + normal / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0
          && Logarithm.of(1 - random.nextDouble())
              < normal * normal / 2 + d * (1 - v + Logarithm.of(v))) {
        return scale * d * v;
      }
    }
  }
}
