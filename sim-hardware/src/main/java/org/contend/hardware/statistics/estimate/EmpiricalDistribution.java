package org.contend.hardware.statistics.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contend.core.metric.Bin;
import org.contend.core.metric.Estimate;
import org.contend.hardware.statistics.measure.Histogram;

/** The percentiles and the bars of a distribution, from each replication's histogram of it. */
final class EmpiricalDistribution {
  /**
   * A percentile is called exact only where so many half-widths of its share leave it unchanged.
   */
  private static final double BEYOND_DOUBT = 3;

  private static final int UNIT_BARS = 64;
  private static final int BARS_AN_OCTAVE = 8;
  private static final int REAL_BARS = 32;
  private static final double EVENLY_BINNED_SHARE = 0.999;

  private final List<Cdf> samples;
  private final Cdf pooled;
  private final boolean whole;
  private final Estimator estimator;
  private final double leastHalfWidth;

  /** {@code leastHalfWidth} is that of every share. */
  EmpiricalDistribution(
      List<Histogram> histograms, boolean whole, Estimator estimator, double leastHalfWidth) {
    this.leastHalfWidth = leastHalfWidth;
    this.whole = whole;
    this.estimator = estimator;
    samples = histograms.stream().map(Cdf::new).toList();
    Histogram all = new Histogram();
    histograms.forEach(all::addAll);
    pooled = new Cdf(all);
  }

  boolean isEmpty() {
    return pooled.total() == 0;
  }

  double maximum() {
    return pooled.maximum();
  }

  double weightAbove(double value) {
    return pooled.total() - pooled.weightBelow(Math.nextUp(value));
  }

  /**
   * Woodruff's (1952) interval: that of the share up to the percentile, turned back into values.
   */
  Estimate percentile(double share) {
    double value = quantile(share);
    double doubt = Math.max(share(0, value).halfWidth(), share(0, Math.nextUp(value)).halfWidth());
    if (Double.isInfinite(doubt)) {
      return Estimate.withoutInterval(value);
    }
    double halfWidth = distance(share, doubt);
    return new Estimate(value, halfWidth > 0 ? halfWidth : distance(share, BEYOND_DOUBT * doubt));
  }

  private double distance(double share, double doubt) {
    return Math.max(
        quantile(share + doubt) - quantile(share), quantile(share) - quantile(share - doubt));
  }

  List<Bin> bins() {
    if (isEmpty()) {
      return List.of();
    }
    return whole ? wholeBins() : realBins();
  }

  /** A bar for each small number, and beyond those, the bars in use of a logarithmic scale. */
  private List<Bin> wholeBins() {
    List<Bin> bins = new ArrayList<>();
    double from = 0;
    while (from <= maximum()) {
      double to = from + (from < UNIT_BARS ? 1 : powerOfTwoUpTo(from) / BARS_AN_OCTAVE);
      if (from < UNIT_BARS || pooled.weightBelow(to) > pooled.weightBelow(from)) {
        bins.add(new Bin(from, to, share(from, to)));
      }
      from = to;
    }
    return bins;
  }

  /** A bar for exactly 0, even bars for the bulk, and one for what is left of the tail. */
  private List<Bin> realBins() {
    List<Bin> bins = new ArrayList<>(List.of(new Bin(0, 0, share(0, Double.MIN_VALUE))));
    if (maximum() == 0) {
      return bins;
    }
    double atZero = pooled.weightBelow(Double.MIN_VALUE) / pooled.total();
    double bulk = quantile(atZero + (1 - atZero) * EVENLY_BINNED_SHARE);
    double width = 2 * powerOfTwoUpTo(bulk / REAL_BARS);
    double from = 0;
    while (from <= maximum()) {
      double to = from <= bulk ? from + width : width * Math.floor(maximum() / width + 1);
      bins.add(new Bin(from, to, share(Math.max(from, Double.MIN_VALUE), to)));
      from = to;
    }
    return bins;
  }

  private double quantile(double share) {
    return whole ? Math.rint(pooled.quantile(share)) : pooled.quantile(share);
  }

  private Estimate share(double from, double to) {
    double[] within = new double[samples.size()];
    double[] totals = new double[samples.size()];
    Arrays.setAll(within, i -> samples.get(i).weightBelow(to) - samples.get(i).weightBelow(from));
    Arrays.setAll(totals, i -> samples.get(i).total());
    return estimator.ratio(within, totals).orElseThrow().atLeast(leastHalfWidth).estimate();
  }

  private static double powerOfTwoUpTo(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }
}
