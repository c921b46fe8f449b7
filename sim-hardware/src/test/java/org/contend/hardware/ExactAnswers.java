package org.contend.hardware;

import static org.contend.hardware.Systems.cpus;
import static org.contend.hardware.Systems.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.contend.core.access.WeightedAccess;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Lognormal;
import org.contend.core.metric.Metric;
import org.contend.core.policy.StandardArbiter;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;

/** Systems whose throughput and wait are known exactly, worked out apart from the models. */
final class ExactAnswers {
  private ExactAnswers() {}

  /** A system and its true figures. */
  record Known(Multiprocessor system, Map<Metric, Double> truth) {
    /** Each of so many processors spends this much of a round on other things than waiting. */
    static Known closed(Multiprocessor system, double throughput, double unhindered) {
      return of(system, throughput, system.processors() / throughput - unhindered);
    }

    static Known of(Multiprocessor system, double throughput, double wait) {
      return new Known(
          system, new TreeMap<>(Map.of(Metric.THROUGHPUT, throughput, Metric.WAIT, wait)));
    }
  }

  /** Exponential think times before one bus with a lognormal or a tabled service (Takács, 1962). */
  static Known bus(int processors, double think, Distribution service) {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < processors; k++) {
      double arrival = chanceOfAnArrival(service, k / think);
      term *= (double) (processors - k) / k * arrival / (1 - arrival);
      sum += term;
    }
    double idle = 1 / (1 + processors * service.mean() / think * sum);
    return Known.closed(
        Multiprocessor.asynchronous(
            cpus(processors).withThink(new Exponential(think)), modules(1).withService(service)),
        (1 - idle) / service.mean(),
        think + service.mean());
  }

  private static double chanceOfAnArrival(Distribution service, double rate) {
    if (service instanceof Lognormal lognormal) {
      double sum = 0;
      for (int step = -1200; step <= 1200; step++) {
        double z = step / 100.0;
        double time = Math.exp(lognormal.mu() + lognormal.sigma() * z);
        sum -= Math.expm1(-rate * time) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 100;
      }
      return sum;
    }
    return Stream.of(service.quantile(0), service.quantile(Math.nextDown(1.0)))
        .mapToDouble(time -> -Math.expm1(-rate * time) * service.probability(time.longValue()))
        .sum();
  }

  /**
   * Processors that ask with this probability in each cycle, before one module under fixed
   * priority. The order of service cannot change how many wait, which is a Markov chain.
   */
  static Known priorityBus(int processors, double rate) {
    double[][] step = new double[processors][processors];
    for (int waiting = 0; waiting < processors; waiting++) {
      BinomialDistribution asking = new BinomialDistribution(processors - waiting, rate);
      for (int more = 0; more <= processors - waiting; more++) {
        step[waiting][Math.max(0, waiting + more - 1)] += asking.probability(more);
      }
    }
    double[] shares = MatrixUtils.createRealMatrix(step).power(1 << 14).getRow(0);
    double queue = IntStream.range(0, processors).mapToDouble(n -> n * shares[n]).sum();
    double throughput = rate * (processors - queue);
    return Known.of(
        Multiprocessor.clocked(
            cpus(processors).withThink(Geometric.of(rate, 0)),
            modules(1).withArbiter(StandardArbiter.FIXED_PRIORITY)),
        throughput,
        queue / throughput);
  }

  /**
   * Queued ports with so many requests in flight before one exponential module. The network has a
   * product form (Baskett et al., 1975), in which n requests at the module weigh n! Π ρⁿⁱ / nᵢ!.
   */
  static Known windows(int processors, int outstanding, double load) {
    // Each step deals one request to a processor at random, and drops the deals that overfill one.
    double[] fits = new double[processors * outstanding + 1];
    Arrays.fill(fits, 0, outstanding + 1, 1);
    for (int count = 2; count <= processors; count++) {
      for (int n = fits.length - 1; n > 0; n--) {
        BinomialDistribution toTheLast = new BinomialDistribution(null, n, 1.0 / count);
        double sum = 0;
        for (int own = 0; own <= Math.min(n, outstanding); own++) {
          sum += toTheLast.probability(own) * fits[n - own];
        }
        fits[n] = sum;
      }
    }
    double total = 0;
    double waiting = 0;
    for (int n = 0; n < fits.length; n++) {
      total += fits[n] * Math.pow(load, n);
      waiting += fits[n] * Math.pow(load, n) * Math.max(0, n - 1);
    }
    return Known.of(
        Multiprocessor.asynchronous(
            cpus(processors)
                .withThink(new Exponential(processors / load))
                .withOutstanding(outstanding)
                .withPort(ProcessorGroup.Port.QUEUED),
            modules(1).withService(new Exponential(1))),
        1 - 1 / total,
        waiting / (total - 1));
  }

  /**
   * Exponential times, where this share of the requests goes to one slow module beside the quick
   * ones. Mean-value analysis (Reiser and Lavenberg, 1980) is exact.
   */
  static Known slowModule(int processors, double think, int quick, double share, double slow) {
    double atQuick = 0;
    double atSlow = 0;
    double throughput = 0;
    for (int count = 1; count <= processors; count++) {
      double inQuick = (1 - share) * (1 + atQuick / quick);
      double inSlow = share * slow * (1 + atSlow);
      throughput = count / (think + inQuick + inSlow);
      atQuick = throughput * inQuick;
      atSlow = throughput * inSlow;
    }
    List<Double> weights = new ArrayList<>(Collections.nCopies(quick, (1 - share) / quick));
    weights.add(share);
    return Known.closed(
        Multiprocessor.asynchronous(
            List.of(
                cpus(processors)
                    .withThink(new Exponential(think))
                    .withAccess(new WeightedAccess(weights))),
            List.of(
                modules(quick).withService(new Exponential(1)),
                modules(1).withService(new Exponential(slow)))),
        throughput,
        think + 1 - share + share * slow);
  }
}
