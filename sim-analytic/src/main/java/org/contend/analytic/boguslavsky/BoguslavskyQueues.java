package org.contend.analytic.boguslavsky;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.contend.analytic.Solution;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.PowerSeries;
import org.contend.analytic.numerics.Quadrature;
import org.contend.core.distribution.Distribution;

/**
 * The equilibrium queue-length distribution of Boguslavsky et al. (1991), (2.4), (3.1.7) and
 * (3.2.11). The requests that wait at a module have the generating function (1 − ρ)(z − 1)/(z −
 * A(z)), where A(z) counts the arrivals during one service.
 */
final class BoguslavskyQueues {
  private static final int LONGEST = 512;
  private static final double BUDGET = 2e7;

  /** The list ends where no more than this is left out. */
  private static final double TAIL = 1e-9;

  /** A fractional exponent makes some terms negative. Up to this much in all is set to 0. */
  private static final double NEGATIVE = 1e-3;

  private final List<ModuleClass> classes;
  private final double throughput;
  private final IdentityHashMap<Distribution, SortedMap<Double, Double>> thinks =
      new IdentityHashMap<>();
  private final IdentityHashMap<Distribution, Quadrature> services = new IdentityHashMap<>();

  BoguslavskyQueues(List<ModuleClass> classes, double throughput) {
    this.classes = classes;
    this.throughput = throughput;
  }

  /** Adds the distribution, or a note on why there is none. */
  Solution attachTo(Solution solution) {
    if (classes.stream().anyMatch(own -> own.spread() * hazards(own).lastKey() >= 0.5)) {
      return without(solution, "its series diverges from p/M = 1/2 up");
    }
    double series =
        classes.stream()
            .mapToDouble(own -> (double) hazards(own).size() * nodes(own).terms())
            .reduce(0, Double::sum);
    for (int length = 32; length <= LONGEST && series * length * 30 <= BUDGET; length *= 4) {
      double[] shares = shares(length);
      double negative = -Arrays.stream(shares).filter(share -> share < 0).reduce(0, Double::sum);
      if (negative > NEGATIVE) {
        return without(solution, "its series gives negative shares for so small a system");
      }
      double covered = 0;
      for (int count = 0; count < length; count++) {
        covered += shares[count];
        if (Math.abs(1 - covered) < TAIL) {
          return solution.withQueueDistribution(normalised(Arrays.copyOf(shares, count + 1)));
        }
      }
    }
    return without(solution, "it has too many terms to list");
  }

  private double[] shares(int length) {
    double modules = classes.stream().mapToInt(ModuleClass::count).sum();
    double[] shares = new double[length];
    for (ModuleClass own : classes) {
      OperationBudget.checkInterrupt();
      double[] arrivals = arrivalsInService(own, length);
      double[] beyond = new double[length];
      double[] queue = new double[length];
      for (int n = 0; n < length; n++) {
        beyond[n] = (n == 0 ? 1 : beyond[n - 1]) - arrivals[n];
        // Level crossing: the queue falls past n as often as it rises past it.
        double rises = n == 0 ? 1 - throughput * own.demand() : 0;
        for (int k = 1; k <= n; k++) {
          rises += beyond[k] * queue[n - k];
        }
        queue[n] = rises / arrivals[0];
        shares[n] += own.count() / modules * queue[n];
      }
    }
    return shares;
  }

  private double[] arrivalsInService(ModuleClass own, int length) {
    double rate = throughput * own.share() / own.count();
    Quadrature service = nodes(own);
    double[] mixture = new double[length];
    for (int node = 0; node < service.terms(); node++) {
      double[] series = {service.weight(node)};
      for (Map.Entry<Double, Double> end : hazards(own).entrySet()) {
        double mean = rate * service.value(node) * end.getValue();
        double[] part = PowerSeries.arrivals(mean, own.spread() * end.getKey(), length);
        series = PowerSeries.product(series, part, length);
      }
      for (int n = 0; n < series.length; n++) {
        mixture[n] += series[n];
      }
    }
    return mixture;
  }

  private SortedMap<Double, Double> hazards(ModuleClass own) {
    return own.spread() == 0
        ? new TreeMap<>(Map.of(0.0, 1.0))
        : thinks.computeIfAbsent(own.think(), Hazards::atEnd);
  }

  private Quadrature nodes(ModuleClass own) {
    return services.computeIfAbsent(own.service(), Quadrature::of);
  }

  private static List<Double> normalised(double[] shares) {
    double total = Arrays.stream(shares).filter(share -> share > 0).reduce(0, Double::sum);
    return Arrays.stream(shares).mapToObj(share -> Math.max(0, share) / total).toList();
  }

  private static Solution without(Solution solution, String reason) {
    return solution.withNote("Gives no queue-length distribution: " + reason + ".");
  }
}
