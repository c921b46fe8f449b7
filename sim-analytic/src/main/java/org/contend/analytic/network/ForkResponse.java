package org.contend.analytic.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.contend.analytic.network.ClosedNetwork.Station;

/**
 * Turns the curve of single requests into that of forks. Let m parts of other forks be at the
 * memory. A part then finds the backlog that a request finds among m others, and a fork takes R(m),
 * the time of its {@link SlowestPart}. A part takes r(m), so the m parts belong to (m/K)·R/r forks,
 * and with this one they complete at n/R.
 */
final class ForkResponse {
  /** With so many parts of other forks, or forks in all, a fork takes so long. */
  private record ForkTime(int others, double forks, double response) {}

  private final ClosedNetwork network;
  private final ThroughputCurve parts;
  private final boolean redrawn;
  private final List<ForkTime> samples = new ArrayList<>();

  /** Takes the curve of single requests up to N·K, and whether blocked ones are redrawn. */
  ForkResponse(ClosedNetwork network, ThroughputCurve parts, boolean redrawn) {
    this.network = network;
    this.parts = parts;
    this.redrawn = redrawn;
    int fork = network.fork();
    double siblings = redrawn ? 0 : (fork - 1) / 2.0 * network.average(Station::demand);
    int last = parts.most() - 1;
    // R is nearly linear in the number of forks, so samples can be ever further apart.
    for (int others = 0; ; others = Math.min(last, others + 1 + others / 2)) {
      double response = response(others, fork, Station::service);
      double forks =
          1 + others * response / (fork * (meanWait(others) + siblings + network.meanService()));
      samples.add(new ForkTime(others, forks, response));
      if (others == last || (others > 0 && forks >= network.processors())) {
        break;
      }
    }
  }

  static double work(ClosedNetwork network, int largestFork) {
    return (3 + 2.5 * StrictMath.log((double) network.processors() * network.fork()))
        * SlowestPart.work(network, largestFork);
  }

  /** Forks complete no faster than their parts would, if no part waited for another. */
  ThroughputCurve curve() {
    return ThroughputCurve.of(
        network.processors(),
        n ->
            Math.min(
                n / between(n, ForkTime::forks, ForkTime::response),
                parts.at((double) n * network.fork()) / network.fork()));
  }

  /**
   * How long a fork of another size and service time takes, where the network's own forks take so
   * long.
   */
  double responseWith(int fork, ServiceMix own, double response) {
    double most = samples.get(samples.size() - 1).response();
    return response
        + between(
            Math.min(most, response),
            ForkTime::response,
            sample -> response(sample.others(), fork, station -> own) - sample.response());
  }

  private double between(
      double x, ToDoubleFunction<ForkTime> key, ToDoubleFunction<ForkTime> value) {
    int above = 1;
    while (above < samples.size() - 1 && key.applyAsDouble(samples.get(above)) < x) {
      above++;
    }
    double from = key.applyAsDouble(samples.get(above - 1));
    double width = key.applyAsDouble(samples.get(above)) - from;
    double share = width > 0 ? (x - from) / width : 0;
    return (1 - share) * value.applyAsDouble(samples.get(above - 1))
        + share * value.applyAsDouble(samples.get(above));
  }

  /** A redrawn part queues nowhere, and competes with the parts of its fork that are still open. */
  private double meanWait(int others) {
    int most = redrawn ? network.fork() : 1;
    double time = 0;
    for (int open = 1; open <= most; open++) {
      time += (others + open) / parts.at(others + open) / most;
    }
    return Math.max(0, time - network.meanService());
  }

  /** The mean wait is shared out among the modules as their loads suggest. */
  private ToDoubleFunction<Station> backlogs(int others) {
    ToDoubleFunction<Station> relative =
        station -> {
          double load = Math.min(1, parts.at(others + 1) * station.demand());
          return redrawn
              ? 1
              : station.service().residual() * load / (1 - load * others / (others + 1));
        };
    double scale = meanWait(others) / network.average(relative);
    return station -> scale * relative.applyAsDouble(station);
  }

  private double response(int others, int fork, Function<Station, ServiceMix> ownService) {
    SlowestPart slowest = new SlowestPart(network, backlogs(others), fork, ownService);
    return redrawn ? slowest.meanIfApart() : slowest.meanIfQueued();
  }
}
