package org.contend.core.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import umontreal.ssj.probdist.LognormalDist;

/** A time whose logarithm is normal, given by its own mean and coefficient of variation. */
public record Lognormal(double mean, double cv) implements Distribution {
  public Lognormal {
    Require.positive("mean", mean, Limits.TIME);
    Require.between("cv", cv, 1e-6, 100);
  }

  /** The mean of the logarithm. */
  public double mu() {
    return FastMath.log(mean) - FastMath.log1p(cv * cv) / 2;
  }

  /** The standard deviation of the logarithm. */
  public double sigma() {
    return Math.sqrt(FastMath.log1p(cv * cv));
  }

  @Override
  public String label() {
    return "lognormal";
  }

  @Override
  public double variance() {
    return cv * cv * mean * mean;
  }

  @Override
  public double quantile(double probability) {
    return LognormalDist.inverseF(mu(), sigma(), probability);
  }

  @Override
  public double survival(double x) {
    return LognormalDist.barF(mu(), sigma(), x);
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  public double sample(RandomGenerator random) {
    double sigma = sigma();
    return mean * FastMath.exp(sigma * (StandardNormal.sample(random) - sigma / 2));
  }
}
