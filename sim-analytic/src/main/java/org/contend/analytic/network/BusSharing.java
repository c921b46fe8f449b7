package org.contend.analytic.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.contend.analytic.network.ClosedNetwork.Station;
import org.contend.analytic.numerics.OperationBudget;

/**
 * Turns the curve of a crossbar into that of B buses. While D modules have requests, they share the
 * buses evenly and all run max(1, D/B) times slower. That changes only the pace of the crossbar's
 * history, so x_B(n) = x(n) / E[max(1, D/B)], with D distributed as on the crossbar.
 *
 * <p>For exponential service, that distribution is the product form's. For any other, it is the
 * product form's times θ^D, with the θ that gives the crossbar's mean number of busy modules.
 */
final class BusSharing {
  private static final int MOST_STEPS = 60;

  private final ClosedNetwork network;

  /** For n requests at d modules, the logarithm of the product form's weight. */
  private final double[][] logWeights;

  /** The logarithm of θ. It changes little with n, so each search starts from the last. */
  private double tilt;

  private BusSharing(ClosedNetwork network) {
    this.network = network;
    int requests = network.processors() * network.fork();
    logWeights = new double[requests + 1][Math.min(requests, network.modules()) + 1];
    Station largest = largest(network);
    fill(largest);
    for (Station station : network.stations()) {
      for (int i = 0; !station.equals(largest) && i < station.count(); i++) {
        addModule(StrictMath.log(station.demand()));
      }
    }
  }

  static double work(ClosedNetwork network) {
    double requests = (double) network.processors() * network.fork();
    double cells = requests * Math.min(requests, network.modules());
    return cells > 2e7
        ? Double.POSITIVE_INFINITY
        : cells
            * (10
                + 100.0 / network.fork()
                + 120.0 * (network.modules() - largest(network).count()));
  }

  static ThroughputCurve limit(ClosedNetwork network, ThroughputCurve crossbar) {
    BusSharing sharing = new BusSharing(network);
    double load = network.fork() * network.meanService();
    return ThroughputCurve.of(
        crossbar.most(),
        n ->
            Math.min(
                network.paths() / load,
                crossbar.at(n) / sharing.slowdown(n * network.fork(), crossbar.at(n) * load)));
  }

  /** E[max(1, D/B)], where D has this mean. θ comes from Newton's method. */
  private double slowdown(int requests, double meanBusy) {
    double[] logs = logWeights[requests];
    double slowdown = 1;
    for (int step = 0; step < MOST_STEPS && requests > network.paths(); step++) {
      double peak = Double.NEGATIVE_INFINITY;
      for (int d = 1; d < logs.length; d++) {
        peak = Math.max(peak, logs[d] + tilt * d);
      }
      double total = 0;
      double excess = 0;
      double squares = 0;
      double slowed = 0;
      for (int d = 1; d < logs.length; d++) {
        double log = logs[d] + tilt * d - peak;
        double weight = log < -40 ? 0 : StrictMath.exp(log);
        total += weight;
        excess += weight * (d - meanBusy);
        squares += weight * (d - meanBusy) * (d - meanBusy);
        slowed += weight * Math.max(1, (double) d / network.paths());
      }
      slowdown = slowed / total;
      if (Math.abs(excess) <= 1e-9 * total) {
        break;
      }
      double variance = Math.max(Double.MIN_NORMAL, squares - excess * excess / total);
      tilt -= Math.max(-1, Math.min(1, excess / variance));
    }
    return slowdown;
  }

  /** With m like modules of demand u, the weight is C(m, d)·C(n − 1, d − 1)·uⁿ. */
  private void fill(Station station) {
    double[] logs = new double[logWeights.length];
    Arrays.setAll(logs, StrictMath::log);
    double[] choices = new double[logWeights[0].length];
    for (int d = 1; d < choices.length && d <= station.count(); d++) {
      choices[d] = choices[d - 1] + StrictMath.log(station.count() - d + 1) - logs[d];
    }
    for (int n = 0; n < logWeights.length; n++) {
      Arrays.fill(logWeights[n], Double.NEGATIVE_INFINITY);
      double rest = n * StrictMath.log(station.demand());
      for (int d = 1; d <= Math.min(n, station.count()); d++) {
        logWeights[n][d] = choices[d] + rest;
        rest += logs[n - d] - logs[d];
      }
    }
    logWeights[0][0] = 0;
  }

  /** Buzen's convolution, which here also counts whether the new module has requests. */
  private void addModule(double logDemand) {
    for (int d = logWeights[0].length - 1; d > 0; d--) {
      OperationBudget.checkInterrupt();
      double occupied = Double.NEGATIVE_INFINITY;
      for (int n = d; n < logWeights.length; n++) {
        occupied = logDemand + logOfSum(occupied, logWeights[n - 1][d - 1]);
        logWeights[n][d] = logOfSum(logWeights[n][d], occupied);
      }
    }
  }

  private static double logOfSum(double left, double right) {
    double gap = -Math.abs(left - right);
    return Math.max(left, right) + (gap > -40 ? StrictMath.log1p(StrictMath.exp(gap)) : 0);
  }

  private static Station largest(ClosedNetwork network) {
    return Collections.max(network.stations(), Comparator.comparingInt(Station::count));
  }
}
