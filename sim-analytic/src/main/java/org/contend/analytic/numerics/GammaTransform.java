package org.contend.analytic.numerics;

import static org.apache.commons.math3.special.Gamma.logGamma;

/** A gamma or exponential time, whose transform and Poisson counts have closed forms. */
record GammaTransform(double mean, double shape) implements TimeTransform {
  @Override
  public double longest() {
    return mean + mean * (10 / Math.sqrt(shape) + 45 / shape);
  }

  @Override
  public double shorterOfTwo() {
    // The ratio of gamma functions cancels badly for a large shape, where its limit holds.
    double ratio =
        shape > 1e6
            ? 1 / Math.sqrt(shape)
            : StrictMath.exp(logGamma(shape + 0.5) - logGamma(shape + 1));
    return mean * (1 - ratio / Math.sqrt(Math.PI));
  }

  @Override
  public boolean isFaithful() {
    return true;
  }

  @Override
  public int terms() {
    return 2;
  }

  @Override
  public double transform(double s) {
    return StrictMath.exp(-shape * logBase(s));
  }

  @Override
  public double complement(double s) {
    return -StrictMath.expm1(-shape * logBase(s));
  }

  @Override
  public double remainder(double s) {
    double log = logBase(s);
    return TimeTransform.expRemainder(-shape * log) + shape * TimeTransform.expRemainder(log);
  }

  /** The negative binomial distribution. */
  @Override
  public double[] untrimmedTicks(double rate, int most) {
    double[] chances = new double[(int) Math.min(most, 10 + tickCount(rate, most)) + 1];
    double success = rate * mean / (shape + rate * mean);
    double log = -shape * logBase(rate);
    double total = 0;
    for (int count = 0; count < chances.length; count++) {
      chances[count] = StrictMath.exp(log);
      total += chances[count];
      log += StrictMath.log(success * (count + shape) / (count + 1));
    }
    if (chances.length > most) {
      chances[most] += total < 1 - 1e-14 ? 1 - total : 0;
    }
    return chances;
  }

  private double logBase(double s) {
    return StrictMath.log1p(s * mean / shape);
  }
}
