package org.contend.analytic.numerics;

/** A geometric time: {@code min}, and then one more unit with chance 1 − p each time. */
record GeometricTransform(double p, double min) implements TimeTransform {
  @Override
  public double mean() {
    return min + odds();
  }

  @Override
  public double longest() {
    return min - 35 / StrictMath.log1p(-p);
  }

  @Override
  public double shorterOfTwo() {
    return min + odds() * (1 - p) / (2 - p);
  }

  @Override
  public boolean isFaithful() {
    return true;
  }

  @Override
  public int terms() {
    return 4;
  }

  @Override
  public double transform(double s) {
    return StrictMath.exp(-s * min - logBase(s));
  }

  @Override
  public double complement(double s) {
    return -StrictMath.expm1(-s * min - logBase(s));
  }

  @Override
  public double remainder(double s) {
    return TimeTransform.expRemainder(-s * min - logBase(s))
        + odds() * TimeTransform.expRemainder(-s)
        + TimeTransform.expRemainder(logBase(s));
  }

  /**
   * The counts g after {@code min} solve g = p + (1 − p)·u * g, where u counts those of one unit.
   */
  @Override
  public double[] untrimmedTicks(double rate, int most) {
    int last = (int) Math.min(most, 10 + tickCount(rate, most));
    double[] unit = Quadrature.constant(1).ticks(rate, last + 1);
    double[] first = min == 0 ? new double[] {1} : Quadrature.constant(min).ticks(rate, last + 1);
    double leaving = p - (1 - p) * StrictMath.expm1(-rate);
    double[] chances = new double[last + 1];
    double total = 0;
    for (int count = 0; count <= last; count++) {
      double sum = count < first.length ? p * first[count] : 0;
      for (int more = 1; more <= count && more < unit.length; more++) {
        sum += (1 - p) * unit[more] * chances[count - more];
      }
      chances[count] = sum / leaving;
      total += chances[count];
    }
    chances[last] += last == most && total < 1 - 1e-14 ? 1 - total : 0;
    return chances;
  }

  private double odds() {
    return (1 - p) / p;
  }

  private double logBase(double s) {
    return StrictMath.log1p(-odds() * StrictMath.expm1(-s));
  }
}
