package org.contend.analytic.boguslavsky;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.contend.analytic.frame.Assumptions;
import org.contend.analytic.frame.Flows;
import org.contend.analytic.frame.Traffic;
import org.contend.analytic.numerics.Roots;
import org.contend.core.distribution.Distribution;

/**
 * The equilibrium of Boguslavsky et al. (1991), §3.4: the throughput X at which thinking, waiting
 * and service hold all N processors. A module with arrival rate ℓ and service moments μ and μ₂
 * makes a request wait (ℓμ₂ − μ·C·spread) / 2(1 − ℓμ).
 */
final class BoguslavskyBalance {
  /** Above this utilization the formula for a wait is near its pole, and subtraction is better. */
  private static final double NEARLY_FULL = 0.99;

  private final List<ModuleClass> classes;
  private final double[] relief;
  private final double unhinderedCycle;
  private final double[] waiting;
  private final double throughput;
  private final boolean hasNegativeWait;

  /** {@code burstiness} gives the paper's C for a think time. */
  BoguslavskyBalance(
      int processors, List<ModuleClass> classes, ToDoubleFunction<Distribution> burstiness) {
    this.classes = classes;
    relief =
        classes.stream()
            .mapToDouble(
                c -> c.spread() == 0 ? 0 : c.spread() * burstiness.applyAsDouble(c.think()))
            .toArray();
    unhinderedCycle =
        sum(classes.stream().mapToDouble(c -> c.share() * (c.think().mean() + c.service().mean())));
    double busiest = classes.stream().mapToDouble(ModuleClass::demand).max().orElseThrow();
    double limit = Math.min(1 / busiest, processors / unhinderedCycle);
    throughput =
        Roots.ofIncreasing(
            x -> x * unhinderedCycle + sum(Arrays.stream(waiting(x))) - processors, 0, limit);
    waiting = waiting(throughput);
    if (throughput * busiest > NEARLY_FULL) {
      giveRestToBusiest(processors - throughput * unhinderedCycle, busiest);
    }
    double total = sum(Arrays.stream(waiting));
    hasNegativeWait = total < -1e-9 * throughput;
    // The formula lets a seldom-used class wait less than 0. Keep the total, but not that sign.
    double positive = sum(Arrays.stream(waiting).filter(part -> part > 0));
    Arrays.setAll(waiting, i -> total > 0 && waiting[i] > 0 ? waiting[i] / positive * total : 0);
  }

  double throughput() {
    return throughput;
  }

  Flows flows(Traffic traffic) {
    return new Flows(
        traffic,
        (source, sink) -> throughput * classes.get(sink).share(),
        (source, sink) -> waiting[sink],
        false);
  }

  Assumptions addTo(Assumptions assumptions) {
    return assumptions.brokenIf(
        hasNegativeWait,
        "The formula gives a wait below 0 here, so this is the conflict-free limit.",
        point -> point.utilization() / 5);
  }

  private double[] waiting(double x) {
    double[] requests = new double[classes.size()];
    for (int i = 0; i < requests.length; i++) {
      ModuleClass own = classes.get(i);
      double rate = x * own.share() / own.count();
      double excess = rate * own.service().secondMoment() - own.service().mean() * relief[i];
      double idle = Math.max(Math.ulp(0.5), 1 - x * own.demand());
      requests[i] = x * own.share() * excess / (2 * idle);
    }
    return requests;
  }

  private void giveRestToBusiest(double all, double busiest) {
    IntPredicate isBusiest = i -> classes.get(i).demand() >= busiest * (1 - 1e-12);
    IntToDoubleFunction weight =
        i -> {
          ModuleClass own = classes.get(i);
          return own.share() * own.share() / own.count() * own.service().secondMoment();
        };
    double rest = all;
    double weights = 0;
    for (int i = 0; i < waiting.length; i++) {
      if (isBusiest.test(i)) {
        weights += weight.applyAsDouble(i);
      } else {
        rest -= waiting[i];
      }
    }
    for (int i = 0; i < waiting.length; i++) {
      if (isBusiest.test(i)) {
        waiting[i] = rest * weight.applyAsDouble(i) / weights;
      }
    }
  }

  private static double sum(DoubleStream terms) {
    return terms.reduce(0, Double::sum);
  }
}
