package org.contend.analytic.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.contend.analytic.network.ClosedNetwork.Station;
import org.contend.analytic.numerics.CountDistribution;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.StationaryDistribution;

/**
 * The Markov chain of a clocked system in which no request queues: its state is only how many
 * modules are busy. Each processor that is not being served requests with chance p, one after
 * another, and is granted if its module is idle and a bus is left. Then each service ends with
 * chance 1/E[S].
 *
 * <p>The modules with the largest share are counted apart from the rest. Where the rest are
 * unequal, they stand in as the number of like modules at which two requests collide as often.
 */
final class BusyModulesChain {
  /** Requests granted and requests refused, per cycle. */
  record Rates(double granted, double refused) {}

  /** Like modules, of which at most so many are busy. */
  private record ModuleSet(int count, double chance, int mostBusy) {}

  private final ModuleSet hot;
  private final ModuleSet rest;
  private final int buses;
  private final double issue;
  private final double finish;

  /** From each state that a cycle can start in: where it is once all have requested. */
  private double[][] granted = new double[0][];

  private double[] refused = new double[0];
  private int processors;

  /** From each state: where it is once services have ended. */
  private double[][] staying = new double[0][];

  BusyModulesChain(ClosedNetwork network, int buses, double issue) {
    this.buses = Math.min(buses, network.processors());
    this.issue = issue;
    finish = Math.min(1, 1 / network.meanService());
    Station top = Collections.max(network.stations(), Comparator.comparingDouble(Station::chance));
    hot = new ModuleSet(top.count(), top.chance(), Math.min(top.count(), this.buses));
    double share = 0;
    double collisions = 0;
    for (Station station : network.stations()) {
      share += station.equals(top) ? 0 : station.share();
      collisions += station.equals(top) ? 0 : station.share() * station.chance();
    }
    int count = share == 0 ? 0 : (int) Math.round(share * share / collisions);
    rest = new ModuleSet(count, share / Math.max(1, count), Math.min(count, this.buses));
  }

  /** The operations of so many calls of {@link #with}, for up to so many processors. */
  double work(double most, double calls) {
    double states = (hot.mostBusy() + 1.0) * (rest.mostBusy() + 1.0);
    double starts = finish > 1 - 1e-12 ? 1 : states;
    return starts * states > 1e7
        ? Double.POSITIVE_INFINITY
        : starts * states * (20 * most + calls * (20 + starts / 2));
  }

  /** The long-run rates with so many processors, which must be no fewer than at the last call. */
  Rates with(int count) {
    if (processors == 0) {
      granted = new double[finish > 1 - 1e-12 ? 1 : states()][states()];
      refused = new double[granted.length];
      for (int start = 0; start < granted.length; start++) {
        granted[start][start] = 1;
      }
    }
    for (; processors < count; processors++) {
      OperationBudget.checkInterrupt();
      for (int start = 0; start < granted.length; start++) {
        if (busy(start) <= processors) {
          refused[start] += request(granted[start]);
        }
      }
    }
    double[] weights =
        granted.length == 1
            ? new double[] {1}
            : StationaryDistribution.byElimination(transitions());
    double busy = 0;
    double lost = 0;
    for (int start = 0; start < granted.length; start++) {
      lost += weights[start] * refused[start];
      for (int state = start; state < states(); state++) {
        busy += weights[start] * granted[start][state] * busy(state);
      }
    }
    return new Rates(busy * finish, lost);
  }

  /** Lets one more processor request, and returns the chance that it is refused. */
  private double request(double[] weights) {
    double lost = 0;
    for (int state = weights.length - 1; state >= 0; state--) {
      // Weights that cannot matter would become subnormal, and those are very slow to multiply.
      double requests = weights[state] > 1e-200 ? issue * weights[state] : 0;
      if (requests == 0 || busy(state) >= buses) {
        lost += requests;
        continue;
      }
      double taken = hotBusy(state) * hot.chance() + restBusy(state) * rest.chance();
      lost += requests * taken;
      weights[state] *= 1 - issue + issue * taken;
      if (hotBusy(state) < hot.count()) {
        weights[state + 1] += requests * (hot.count() - hotBusy(state)) * hot.chance();
      }
      if (restBusy(state) < rest.count()) {
        weights[state + hot.mostBusy() + 1] +=
            requests * (rest.count() - restBusy(state)) * rest.chance();
      }
    }
    return lost;
  }

  private double[][] transitions() {
    if (staying.length == 0) {
      staying = new double[states()][];
      Arrays.setAll(staying, this::afterServices);
    }
    double[][] matrix = new double[states()][states()];
    for (int start = 0; start < matrix.length; start++) {
      OperationBudget.checkInterrupt();
      for (int state = start; state < matrix.length; state++) {
        double chance = granted[start][state];
        for (int next = 0; chance > 1e-100 && next <= state; next++) {
          matrix[start][next] += chance * staying[state][next];
        }
      }
    }
    return matrix;
  }

  private double[] afterServices(int state) {
    CountDistribution hotEnds = CountDistribution.binomial(hotBusy(state), finish);
    CountDistribution restEnds = CountDistribution.binomial(restBusy(state), finish);
    double[] chances = new double[state + 1];
    Arrays.setAll(
        chances,
        next ->
            hotEnds.at(hotBusy(state) - hotBusy(next))
                * restEnds.at(restBusy(state) - restBusy(next)));
    return chances;
  }

  private int states() {
    return (hot.mostBusy() + 1) * (rest.mostBusy() + 1);
  }

  private int hotBusy(int state) {
    return state % (hot.mostBusy() + 1);
  }

  private int restBusy(int state) {
    return state / (hot.mostBusy() + 1);
  }

  private int busy(int state) {
    return hotBusy(state) + restBusy(state);
  }
}
