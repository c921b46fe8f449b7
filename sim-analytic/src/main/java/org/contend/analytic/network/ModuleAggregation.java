package org.contend.analytic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contend.analytic.network.ClosedNetwork.Station;
import org.contend.analytic.numerics.OperationBudget;

/**
 * Aggregation in the manner of Norton's theorem, one module at a time and the busiest last. Let
 * Y_m(k) be the throughput of the think stage and m modules that hold k processors, where module m
 * gets the share a of the requests. Then a·Y_m(k) is the throughput of an M(n)/G/1 queue with k
 * sources, whose arrival rate with r of them outside is a·Y_(m−1)(r). Each queue is finite, so long
 * services cannot make it hold more than N.
 */
final class ModuleAggregation {
  /** A busy period of so many services is as good as endless. */
  private static final double ENDLESS = 1e100;

  /** Keeps numbers that cannot matter from becoming subnormal, and so very slow. */
  private static final double FLOOR = 1e-200;

  private static final double MOST_TICKS = 1e7;

  /** So many modules of a station, whose arrival rate never exceeds that of the clock. */
  private record Stage(Station station, int modules, double clock) {}

  private final ClosedNetwork network;
  private final List<Stage> stages = new ArrayList<>();

  /** After so many ticks, every processor has joined the queue. */
  private final double mostTicks;

  ModuleAggregation(ClosedNetwork network) {
    this.network = network;
    mostTicks = 50.0 * ((double) network.processors() + network.modules());
    double most = Double.POSITIVE_INFINITY;
    double cycle = network.think();
    for (Station station : network.stations()) {
      double service = station.service().mean();
      most = cycle < 1e-100 * service ? most : Math.min(most, network.processors() / cycle);
      stages.add(new Stage(station, 1, station.chance() * most));
      most = Math.min(most, 1 / station.demand());
      if (station.count() > 1) {
        stages.add(new Stage(station, station.count() - 1, station.chance() * most));
      }
      cycle += station.share() * service;
    }
  }

  double work() {
    // The curve itself takes room, even where no module has to be added.
    double work = 200.0 * network.processors();
    for (Stage stage : stages) {
      ServiceMix service = stage.station().service();
      if (isAlone(stage)) {
        continue;
      }
      double ticks = service.tickCount(stage.clock(), mostTicks);
      if (ticks > MOST_TICKS) {
        return Double.POSITIVE_INFINITY;
      }
      work +=
          4.0 * network.processors() * stage.modules() * ticks
              + 300 * service.terms() * Math.sqrt(ticks)
              + ticks * (30 + 20 * Math.sqrt(Math.min(ticks, stage.clock())));
    }
    return work;
  }

  /** The throughput on a crossbar, with 0, 1, … N processors. */
  double[] throughputs() {
    double[] rates = new double[network.processors() + 1];
    Arrays.setAll(rates, k -> k == 0 ? 0 : k / network.think());
    for (Stage stage : stages) {
      ServiceMix service = stage.station().service();
      double chance = stage.station().chance();
      if (isAlone(stage)) {
        Arrays.fill(rates, 1, rates.length, 1 / stage.station().demand());
        continue;
      }
      double[] ticks = service.ticks(stage.clock(), (int) Math.min(MOST_TICKS, mostTicks));
      Arrays.setAll(rates, k -> rates[k] * chance);
      for (int module = 0; module < stage.modules(); module++) {
        addModule(rates, stage.clock(), ticks, service.mean());
      }
      Arrays.setAll(rates, k -> rates[k] / chance);
    }
    return rates;
  }

  /** Whether nothing before this module takes any time. */
  private static boolean isAlone(Stage stage) {
    return stage.clock() == Double.POSITIVE_INFINITY;
  }

  /**
   * Turns a·Y_(m−1) into a·Y_m. B(r) counts the services until a queue that starts one with r
   * processors outside first has r + 1 outside; by level crossing, B(r) = 1 + the sum of B over the
   * levels that the first service passes. A clock of rate {@code clock} carries the arrivals.
   */
  private static void addModule(double[] rates, double clock, double[] ticks, double service) {
    // After t ticks from r outside: the sum of B over the levels passed, and the chance of none.
    double[] passed = new double[ticks.length];
    double[] moved = new double[ticks.length];
    double services = 1;
    for (int outside = 1; outside < rates.length; outside++) {
      OperationBudget.checkInterrupt();
      double arrival = Math.min(1, rates[outside] / clock);
      rates[outside] = 1 / (service + 1 / (rates[outside] * services));
      double below = 0;
      double still = 1;
      double left = 0;
      double further = 1;
      double undisturbed = 0;
      for (int tick = 0; tick < ticks.length; tick++) {
        further += ticks[tick] * below;
        undisturbed += ticks[tick] * still;
        double previous = passed[tick] + moved[tick] * services;
        passed[tick] = below;
        moved[tick] = left;
        below = (1 - arrival) * below + arrival * previous;
        left += arrival * still;
        still = (1 - arrival) * still + FLOOR;
      }
      services = Math.min(ENDLESS, further / undisturbed);
    }
  }
}
