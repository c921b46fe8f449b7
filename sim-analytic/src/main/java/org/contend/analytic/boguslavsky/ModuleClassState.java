package org.contend.analytic.boguslavsky;

import java.util.Arrays;
import org.contend.analytic.numerics.PowerSeries;

/** The expected state of one class of modules, and of the processors that will access it next. */
final class ModuleClassState {
  /** The class's totals in one cycle. */
  record CycleTotals(double arrivals, double completions, double waiting, double busy) {}

  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final ModuleClass modules;
  private final double[] thinkHazards;
  private final double[] serviceHazards;

  /** Processors by the cycles that they have thought. */
  private double[] thinking;

  /** The share of modules by the cycles of service given so far, then by the requests held. */
  private double[][] queues;

  ModuleClassState(
      ModuleClass modules, double[] thinkHazards, double[] serviceHazards, int processors) {
    this.modules = modules;
    this.thinkHazards = thinkHazards;
    this.serviceHazards = serviceHazards;
    thinking = new double[thinkHazards.length];
    thinking[0] = processors * modules.share();
    queues = new double[serviceHazards.length][1];
    queues[0][0] = 1;
  }

  /** Lets requests arrive and serves them for one cycle. */
  CycleTotals step() {
    double[] arrivals = {1};
    double issued = 0;
    double[] older = new double[thinking.length];
    for (int stage = 0; stage < thinking.length; stage++) {
      double leaving = thinking[stage] * thinkHazards[stage];
      if (leaving > 0) {
        double h = modules.spread() * thinkHazards[stage];
        double[] part = PowerSeries.arrivals(leaving / modules.count(), h, UNLIMITED);
        arrivals = PowerSeries.product(arrivals, part, UNLIMITED);
      }
      issued += leaving;
      older[Math.min(stage + 1, older.length - 1)] += thinking[stage] - leaving;
    }
    thinking = older;
    return serve(arrivals, issued);
  }

  void startThinking(double processors) {
    thinking[0] += processors;
  }

  private CycleTotals serve(double[] arrivals, double issued) {
    double[][] held = new double[queues.length][];
    Arrays.setAll(held, stage -> PowerSeries.product(queues[stage], arrivals, UNLIMITED));
    int longest = Arrays.stream(held).mapToInt(series -> series.length).max().orElseThrow();
    queues = new double[held.length][longest];
    queues[0][0] = held[0][0];
    double completions = 0;
    double waiting = 0;
    double busy = 0;
    for (int stage = 0; stage < held.length; stage++) {
      for (int n = 1; n < held[stage].length; n++) {
        double share = held[stage][n];
        double done = share * serviceHazards[stage];
        queues[0][n - 1] += done;
        queues[Math.min(stage + 1, held.length - 1)][n] += share - done;
        completions += done;
        waiting += (n - 1) * share;
        busy += share;
      }
    }
    int count = modules.count();
    return new CycleTotals(issued, count * completions, count * waiting, count * busy);
  }
}
