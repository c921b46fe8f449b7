package org.contend.analytic.network;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.contend.analytic.network.ClosedNetwork.Station;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.PowerSeries;

/**
 * The mean time until the last part of a fork ends, given the backlog that it finds at each module.
 * With a_j the chance of module j, and F_ji(t) the chance that its backlog and i parts end by t,
 * all K have ended with chance K!·[z^K] Π_j Σ_i F_ji(t)·(a_j·z)^i / i!. Backlogs are taken as
 * independent, each with the shape that it has in the M/G/1 queue: a geometric number of residual
 * services.
 */
final class SlowestPart {
  /** Times are held on a grid of so many points. */
  private static final int POINTS = 256;

  /** The grid reaches so many times the mean backlog and the mean residual service. */
  private static final double REACH = 12;

  private static final int MOST_PARTS = 256;

  private final ClosedNetwork network;
  private final ToDoubleFunction<Station> backlog;
  private final Function<Station, ServiceMix> ownService;
  private final int fork;
  private final double step;

  /**
   * Takes each station's mean backlog, the number of the fork's own parts, and their service time
   * there.
   */
  SlowestPart(
      ClosedNetwork network,
      ToDoubleFunction<Station> backlog,
      int fork,
      Function<Station, ServiceMix> ownService) {
    this.network = network;
    this.backlog = backlog;
    this.ownService = ownService;
    this.fork = fork;
    double span = 0;
    for (Station station : network.stations()) {
      ServiceMix own = ownService.apply(station);
      double residual = Math.max(own.residual(), station.service().residual());
      span =
          Math.max(span, REACH * (backlog.applyAsDouble(station) + residual) + fork * own.mean());
    }
    // A step that divides the mean service time leaves a constant time constant.
    double service = network.average(station -> ownService.apply(station).mean());
    step = span < service * POINTS ? service / Math.floor(service * POINTS / span) : span / POINTS;
  }

  static double work(ClosedNetwork network, double fork) {
    double work = 0;
    for (Station station : network.stations()) {
      double products = 1 + 2 * StrictMath.log(station.count());
      work +=
          POINTS * (POINTS * (1 + fork / 4) + products * (40 + fork * fork))
              + 20 * station.service().terms();
    }
    return fork > MOST_PARTS ? Double.POSITIVE_INFINITY : work;
  }

  /** Where parts that pick the same module queue behind each other. */
  double meanIfQueued() {
    double[][] products = new double[POINTS][];
    Arrays.fill(products, new double[] {1});
    for (Station station : network.stations()) {
      double[][] series = series(station, fork);
      Arrays.setAll(
          products,
          t ->
              PowerSeries.product(
                  products[t], PowerSeries.power(series[t], station.count(), fork + 1), fork + 1));
    }
    double scale = 1;
    for (int part = 1; part <= fork; part++) {
      scale *= (double) part / fork;
    }
    double mean = 0;
    for (double[] product : products) {
      mean += step * (1 - (product.length > fork ? scale * product[fork] : 0));
    }
    return mean;
  }

  /** Where each part meets a backlog of its own. */
  double meanIfApart() {
    double[] ended = new double[POINTS];
    for (Station station : network.stations()) {
      double[][] series = series(station, 1);
      Arrays.setAll(ended, t -> ended[t] + station.count() * series[t][1] / fork);
    }
    return Arrays.stream(ended)
        .map(one -> step * (1 - StrictMath.pow(one, fork)))
        .reduce(0, Double::sum);
  }

  /** For each t, the terms F_ji(t)·(K·a_j)^i / i!; the factor K keeps them from underflowing. */
  private double[][] series(Station station, int mostParts) {
    double[][] series = new double[POINTS][mostParts + 1];
    double[] service = ownService.apply(station).onGrid(step, POINTS);
    double[] end = backlogOnGrid(station);
    double factor = 1;
    for (int parts = 1; parts <= mostParts; parts++) {
      OperationBudget.checkInterrupt();
      end = PowerSeries.product(end, service, POINTS);
      factor *= fork * station.chance() / parts;
      double ended = 0;
      for (int t = 0; t < POINTS; t++) {
        ended += t < end.length ? end[t] : 0;
        series[t][0] = 1;
        series[t][parts] = factor * ended;
      }
    }
    return series;
  }

  private double[] backlogOnGrid(Station station) {
    double[] service = station.service().onGrid(step, POINTS);
    double[] residual = new double[Math.min(POINTS, service.length + 1)];
    double longer = 1;
    double beyond = 1;
    double meanResidual = 0;
    for (int t = 0; t < residual.length; t++) {
      double before = t == 0 ? 0 : longer;
      longer = Math.max(0, longer - (t < service.length ? service[t] : 0));
      residual[t] = Math.min(beyond, (before + longer) / 2 * step / station.service().mean());
      beyond -= residual[t];
      meanResidual += step * beyond;
    }
    double mean = backlog.applyAsDouble(station);
    double more = mean == 0 ? 0 : mean / (mean + meanResidual);
    double[] chances = new double[POINTS];
    for (int t = 0; t < POINTS; t++) {
      double chance = t == 0 ? 1 - more : 0;
      for (int last = 1; last <= t && last < residual.length; last++) {
        chance += more * residual[last] * chances[t - last];
      }
      chances[t] = chance > 1e-100 ? chance / (1 - more * residual[0]) : 0;
    }
    return chances;
  }
}
