package org.contend.analytic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.contend.analytic.ModelException;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.SystemView;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.network.ClosedNetwork.Station;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.Roots;
import org.contend.core.distribution.Distribution;
import org.contend.core.policy.StandardResubmission;

/**
 * Lets a model of like processors solve unlike ones. A request meets the requests of the other N −
 * 1 processors, so each class waits as it would in a system of N that all behave like the mixture
 * of those others, weighted by their throughputs. The throughputs follow by iteration.
 */
final class Pooling {
  private static final double TOLERANCE = 1e-4;
  private static final int USUAL_ROUNDS = 4;
  private static final int MOST_ROUNDS = 100;

  /** Classes whose rates are further apart than this have no mixture that resembles them. */
  private static final double MOST_APART = 1e5;

  /** A module that gets fewer of the requests than this gets none. */
  private static final double NEVER = 1e-100;

  /** A model of like processors. */
  interface Solver {
    /** The time that one cycle of the source's processors loses among this network's. */
    double delay(int source, ClosedNetwork network);
  }

  private final SystemView view;
  private final Traffic traffic;

  /** The cycles that a processor of each source completes per unit of time. */
  private final double[] rates;

  /** For each source, the mean of the shorter of two think times. */
  private final double[] shorterThinks;

  Pooling(SystemView view) {
    this.view = view;
    traffic = view.traffic();
    rates = new double[traffic.sources().size()];
    Arrays.setAll(rates, source -> 1 / unhindered(source));
    IdentityHashMap<Distribution, Double> known = new IdentityHashMap<>();
    shorterThinks = new double[rates.length];
    Arrays.setAll(
        shorterThinks,
        source ->
            traffic.average(
                source,
                sink ->
                    known.computeIfAbsent(
                        traffic.think(source, sink),
                        think -> view.quadrature(think).shorterOfTwo())));
  }

  /** The operations of {@link #delays}, from those of one network. */
  static double work(SystemView view, ToDoubleFunction<ClosedNetwork> each) {
    int sources = view.traffic().sources().size();
    double solves = sources == 1 ? 1 : USUAL_ROUNDS * sources;
    return solves
        * (300.0 * view.traffic().cells() + each.applyAsDouble(new Pooling(view).seenBy(0)));
  }

  /** What stands in the way of a model that would take so many operations. */
  static Optional<String> obstacle(SystemView view, double work) {
    Traffic traffic = view.traffic();
    DoubleSummaryStatistics cycles =
        IntStream.range(0, traffic.sources().size())
            .mapToDouble(source -> traffic.meanThink(source) + traffic.meanService(source))
            .summaryStatistics();
    if (cycles.getMax() > MOST_APART * cycles.getMin()) {
      return Optional.of("needs processors whose request rates are within a factor of 100,000");
    }
    return work <= OperationBudget.MOST
        ? Optional.empty()
        : Optional.of("needs a smaller system, or one with fewer kinds of processors and modules");
  }

  double[] delays(Solver solver) {
    double[] delays = new double[rates.length];
    double[] misses = new double[rates.length];
    double[] strides = new double[rates.length];
    Arrays.fill(strides, 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int source = 0; source < rates.length; source++) {
        delays[source] = solver.delay(source, seenBy(source));
        double miss = -StrictMath.log(rates[source] * (unhindered(source) + delays[source]));
        // Where classes are far apart, plain steps swing or creep: shorten or lengthen them.
        if (round >= USUAL_ROUNDS) {
          boolean creeps = miss / misses[source] > 0.5;
          strides[source] *= miss * misses[source] < 0 ? 0.5 : creeps ? 1.5 : 1;
        }
        misses[source] = miss;
        rates[source] =
            Math.min(
                1 / unhindered(source), rates[source] * StrictMath.exp(strides[source] * miss));
      }
      if (rates.length == 1 || Arrays.stream(misses).allMatch(miss -> Math.abs(miss) < TOLERANCE)) {
        return withinCapacity(delays);
      }
    }
    throw new ModelException("its iteration did not converge");
  }

  /** Each class was solved apart, so together they may overload a module or the buses a little. */
  private double[] withinCapacity(double[] delays) {
    if (rates.length == 1 || load(delays, 0) <= 1) {
      return delays;
    }
    double more = Roots.ofIncreasing(extra -> 1 - load(delays, extra), 0, Double.MAX_VALUE);
    return Arrays.stream(delays).map(delay -> delay + more).toArray();
  }

  /** The utilization of the busiest resource. Only requests that stay keep to their shares. */
  private double load(double[] delays, double extra) {
    Flows.ByCell completions = Flows.completions(traffic, (source, sink) -> delays[source] + extra);
    boolean stay = view.system().resubmission() == StandardResubmission.SAME_MODULE;
    double all = 0;
    double busiest = 0;
    for (int sink = 0; sink < traffic.sinks().size(); sink++) {
      double busy = 0;
      for (int source = 0; source < delays.length; source++) {
        busy += completions.at(source, sink) * traffic.service(source, sink).mean();
      }
      all += busy;
      busiest = Math.max(busiest, stay ? busy / traffic.sinks().get(sink).count() : 0);
    }
    return Math.max(busiest, all / view.paths());
  }

  /** The service time of a source's own requests, where it is not the only source. */
  Optional<ServiceMix> serviceIfUnlike(int source) {
    Map<Distribution, Double> shares = new LinkedHashMap<>();
    for (int sink = 0; sink < traffic.sinks().size(); sink++) {
      shares.merge(traffic.service(source, sink), traffic.share(source, sink), Double::sum);
    }
    return rates.length == 1 ? Optional.empty() : Optional.of(ServiceMix.of(view, shares));
  }

  private ClosedNetwork seenBy(int source) {
    if (rates.length == 1) {
      return mixture(new double[] {1});
    }
    double[] weights = new double[rates.length];
    Arrays.setAll(
        weights, i -> (traffic.sources().get(i).count() - (i == source ? 1 : 0)) * rates[i]);
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    Arrays.setAll(weights, i -> weights[i] / total);
    return mixture(weights);
  }

  private ClosedNetwork mixture(double[] weights) {
    double think = 0;
    double shorter = 0;
    for (int source = 0; source < weights.length; source++) {
      think += weights[source] * traffic.meanThink(source);
      shorter += weights[source] * shorterThinks[source];
    }
    // Modules of different groups that are alike in all else are one station.
    Map<Station, Integer> counts = new LinkedHashMap<>();
    for (int sink = 0; sink < traffic.sinks().size(); sink++) {
      Station module = module(sink, weights);
      if (module.chance() > NEVER) {
        counts.merge(module, traffic.sinks().get(sink).count(), Integer::sum);
      }
    }
    List<Station> stations = new ArrayList<>();
    counts.forEach(
        (module, count) -> stations.add(new Station(count, module.chance(), module.service())));

    return new ClosedNetwork(
        view.processors(),
        traffic.fork(0),
        think,
        think > 0 ? shorter / think : 0,
        view.paths(),
        stations);
  }

  private Station module(int sink, double[] weights) {
    Map<Distribution, Double> chances = new LinkedHashMap<>();
    double total = 0;
    for (int source = 0; source < weights.length; source++) {
      double chance = weights[source] * traffic.chance(source, sink);
      if (chance > 0) {
        chances.merge(traffic.service(source, sink), chance, Double::sum);
        total += chance;
      }
    }
    return new Station(1, total, ServiceMix.of(view, chances));
  }

  private double unhindered(int source) {
    return traffic.meanThink(source) + traffic.meanService(source);
  }
}
