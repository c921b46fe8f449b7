package org.contend.analytic.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Like processors that go round between thinking and the modules.
 *
 * @param processors N
 * @param fork K
 * @param think the mean think time, T
 * @param thinkRegularity η, the mean of the shorter of two think times over T: 1 if they are
 *     constant, ½ if exponential
 * @param paths how many modules can be busy at once
 * @param stations the modules that get requests, the least loaded first
 */
record ClosedNetwork(
    int processors,
    int fork,
    double think,
    double thinkRegularity,
    int paths,
    List<Station> stations) {

  /** Like modules, each of which gets a request with this chance. */
  record Station(int count, double chance, ServiceMix service) {
    double share() {
      return count * chance;
    }

    /** One module's utilization for each request per cycle that the system completes. */
    double demand() {
      return chance * service.mean();
    }
  }

  ClosedNetwork {
    stations = stations.stream().sorted(Comparator.comparingDouble(Station::demand)).toList();
  }

  /** The memory alone: so many single requests, each replaced the moment that it ends. */
  ClosedNetwork saturated(int requests) {
    return new ClosedNetwork(requests, 1, 0, 0, paths, stations);
  }

  int modules() {
    return stations.stream().mapToInt(Station::count).sum();
  }

  double meanService() {
    return average(station -> station.service().mean());
  }

  /** The mean over the requests of something that depends on the station. */
  double average(ToDoubleFunction<Station> value) {
    double sum = 0;
    for (Station station : stations) {
      sum += station.share() * value.applyAsDouble(station);
    }
    return sum;
  }
}
