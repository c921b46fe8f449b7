package org.contend.analytic.bus;

import java.util.Arrays;
import java.util.List;
import org.contend.analytic.numerics.StateCount;
import org.contend.analytic.numerics.StationaryDistribution;

/** What a {@link BusChain} for these groups would cost. */
record BusPlan(List<FiniteSource> users) {
  private static final double MOST_TRANSITIONS = 1e7;

  int[] counts() {
    return users.stream().mapToInt(FiniteSource::count).toArray();
  }

  StateCount states() {
    return QueueOrders.count(counts());
  }

  /** The rate of the Poisson clock on which all arrivals fall. */
  double clockRate() {
    return users.stream().mapToDouble(user -> user.count() * user.rate()).reduce(0, Double::sum);
  }

  /** After so many ticks, even the slowest processor has joined the queue. */
  double mostTicks() {
    double slowest = users.stream().mapToDouble(FiniteSource::rate).min().orElseThrow();
    return Math.min(Integer.MAX_VALUE / 2.0, 10 + 50 * clockRate() / slowest);
  }

  /** Infinite where the chain does not fit into memory. */
  double work() {
    StateCount states = states();
    double ticks = 0;
    double preparation = 0;
    for (FiniteSource user : users) {
      double own = user.holding().tickCount(clockRate(), mostTicks());
      ticks = Math.max(ticks, own);
      preparation += user.holding().terms() * 300 * Math.sqrt(own);
    }
    if (states.isLowerBound() || transitions() > MOST_TRANSITIONS || ticks > MOST_TRANSITIONS) {
      return Double.POSITIVE_INFINITY;
    }
    return preparation
        + transitions() * (3 * ticks + 20 * users.size())
        + Math.min(eliminationWork(), iterationWork());
  }

  double eliminationWork() {
    double states = states().value();
    boolean sparse =
        users.size() == 1
            || (users.size() == 2 && Arrays.stream(counts()).anyMatch(count -> count == 1));
    double fill =
        sparse ? Math.min(states, (double) processors() * processors() / states) * 2 : states / 8;
    return states > StationaryDistribution.MOST_DENSE
        ? Double.POSITIVE_INFINITY
        : states * states * (5 + fill);
  }

  double iterationWork() {
    return settlingSteps() * 2 * transitions();
  }

  /** A busy bus serves its processors in nearly the same order, round after round. */
  double settlingSteps() {
    double load = 0;
    double least = Double.POSITIVE_INFINITY;
    for (FiniteSource user : users) {
      load += user.count() * user.rate() * user.holding().mean();
      least = Math.min(least, user.rate() * user.holding().mean());
    }
    double n = processors();
    double busy = 500 + 2 * n * n * n * StrictMath.exp(least);
    return load < 1 ? Math.min(busy, 200 / ((1 - load) * (1 - load))) : busy;
  }

  private int processors() {
    return Arrays.stream(counts()).sum();
  }

  private double transitions() {
    return states().value() * processors();
  }
}
