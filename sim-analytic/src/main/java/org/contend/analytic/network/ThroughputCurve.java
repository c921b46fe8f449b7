package org.contend.analytic.network;

import java.util.function.IntToDoubleFunction;
import org.contend.analytic.numerics.OperationBudget;

/** The throughput x(n) of a memory that always holds n requests or forks, for n from 0 to N. */
final class ThroughputCurve {
  /** Without variance, the steps of the think stage's chain shrink until there are so many. */
  private static final double MOST_STEPS = 2e4;

  private final double[] throughputs;

  ThroughputCurve(double[] throughputs) {
    this.throughputs = throughputs;
  }

  static ThroughputCurve of(int most, IntToDoubleFunction throughput) {
    double[] throughputs = new double[most + 1];
    for (int n = 1; n <= most; n++) {
      OperationBudget.checkInterrupt();
      throughputs[n] = throughput.applyAsDouble(n);
    }
    return new ThroughputCurve(throughputs);
  }

  /** The operations of {@link #response}. */
  static double work(int processors, double peakedness) {
    return 60 * processors / Math.max(leastStep(processors), Math.min(1, peakedness));
  }

  /** N. */
  int most() {
    return throughputs.length - 1;
  }

  /** Linear between whole numbers. */
  double at(double population) {
    int below = (int) Math.min(population, most() - 1);
    return throughputs[below]
        + (population - below) * (throughputs[below + 1] - throughputs[below]);
  }

  /**
   * The mean time at the memory, where the N processors also think. By Norton's theorem their
   * number at the memory is a birth-death chain, which goes up at the rate (N − n)/T and down at
   * x(n). That is exact for exponential service. With other times, the queues spread z times as
   * far, as in heavy traffic: so a step of the chain is one processor where it finds a server, and
   * z where it only lengthens a queue.
   *
   * @param peakedness z, the variance of the number of thinking processors over their mean number,
   *     while the memory is saturated
   */
  double response(double think, double peakedness) {
    int most = most();
    if (think * at(most) < 1e-15) {
      return most / at(most);
    }
    double weight = 1;
    double present = 0;
    double throughput = 0;
    for (double n = 0; n < most; ) {
      double from = Math.min(n, most - 1);
      double served = Math.max(0, Math.min(1, (at(from + 1) - at(from)) / at(1)));
      double next =
          Math.min(most, n + Math.max(leastStep(most), served + (1 - served) * peakedness));
      weight *= (most - n) / (think * at(next));
      n = next;
      present += weight * n;
      throughput += weight * at(n);
      if (weight > 1) {
        present /= weight;
        throughput /= weight;
        weight = 1;
      }
    }
    return present / throughput;
  }

  private static double leastStep(int processors) {
    return Math.min(0.1, processors / MOST_STEPS);
  }
}
