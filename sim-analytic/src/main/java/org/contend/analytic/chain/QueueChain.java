package org.contend.analytic.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.contend.analytic.numerics.CountDistribution;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.StationaryDistribution;

/**
 * The Markov chain of a uniform system, whose state is the multiset of queue lengths once a cycle's
 * requests have arrived. It works on weights over {@link Partitions}. Requests land one at a time,
 * so the many ways for several to land at once are never counted.
 */
final class QueueChain {
  private static final int LONGEST_LISTED = 4096;

  private final ChainPlan plan;
  private final Partitions states;
  private final Departures departures;

  /** For each level, how many of the processors not at a module issue a request. */
  private final CountDistribution[] issues;

  QueueChain(ChainPlan plan) {
    this.plan = plan;
    states = new Partitions(plan.lowest(), plan.processors(), plan.modules());
    departures = new Departures(plan, states);
    issues = new CountDistribution[plan.processors() - plan.lowest() + 1];
    Arrays.setAll(issues, i -> CountDistribution.binomial(issues.length - 1 - i, plan.issue()));
  }

  Partitions states() {
    return states;
  }

  /** The first of the states that a cycle can be in; they run to the last partition. */
  int firstState() {
    return states.start(plan.lowestAfterArrivals());
  }

  /** Cycle 0 of a system that starts with the fewest requests, as evenly spread as can be. */
  double[] firstCycle() {
    double[] weights = new double[states.size()];
    weights[states.start(plan.lowest() + 1) - 1] = 1;
    return afterArrivals(weights);
  }

  double[] nextCycle(double[] weights) {
    return afterArrivals(departures.after(weights));
  }

  /** The transition matrix of the states from {@link #firstState} on. */
  double[][] matrix() {
    int first = firstState();
    double[][] matrix = new double[states.size() - first][];
    for (int row = 0; row < matrix.length; row++) {
      OperationBudget.checkInterrupt();
      double[] start = new double[states.size()];
      start[first + row] = 1;
      matrix[row] = Arrays.copyOfRange(nextCycle(start), first, start.length);
    }
    return matrix;
  }

  double[] stationary() {
    ChainPlan.ChainCost cost = plan.cost();
    double[] weights = new double[states.size()];
    if (plan.eliminationWork(cost) <= plan.settlingCycles() * cost.step()) {
      double[] solved = StationaryDistribution.byElimination(matrix());
      System.arraycopy(solved, 0, weights, firstState(), solved.length);
      return weights;
    }
    Arrays.setAll(weights, state -> requests(state) - served(state));
    return StationaryDistribution.byIteration(
        this::nextCycle, firstCycle(), weights, 50 * plan.settlingCycles());
  }

  /** How many requests are at the modules. */
  int requests(int state) {
    int sum = 0;
    for (int queue : states.queues(state)) {
      sum += queue;
    }
    return sum;
  }

  /** How many of them are in service. */
  int served(int state) {
    return Math.min(states.queues(state).length, plan.buses());
  }

  double mean(double[] weights, IntToDoubleFunction byState) {
    double sum = 0;
    for (int state = firstState(); state < weights.length; state++) {
      sum += weights[state] * byState.applyAsDouble(state);
    }
    return sum;
  }

  /** The share of modules at which 0, 1, 2, … requests wait; empty if that list is too long. */
  List<Double> queueDistribution(double[] weights) {
    if (plan.processors() > LONGEST_LISTED) {
      return List.of();
    }
    double[] modules = new double[plan.processors() + 1];
    for (int state = firstState(); state < weights.length; state++) {
      int[] queues = states.queues(state);
      modules[0] += weights[state] * (plan.modules() - queues.length);
      for (int queue : queues) {
        modules[queue - 1] += weights[state] * served(state) / queues.length;
        modules[queue] += weights[state] * (queues.length - served(state)) / queues.length;
      }
    }
    int length = modules.length;
    while (length > 1 && modules[length - 1] == 0) {
      length--;
    }
    return Arrays.stream(modules, 0, length).mapToObj(count -> count / plan.modules()).toList();
  }

  /** Horner's scheme for each level reached: land one request, add the next level's weights. */
  private double[] afterArrivals(double[] weights) {
    double[] result = new double[weights.length];
    int occupied = plan.lowest();
    for (int state = 0; weights[state] == 0; state++) {
      occupied += state + 1 == states.start(occupied + 1) ? 1 : 0;
    }
    for (int top = plan.processors();
        top >= Math.max(occupied, plan.lowestAfterArrivals());
        top--) {
      boolean started = false;
      for (int level = occupied; level <= top; level++) {
        if (started) {
          states.land(result, level - 1);
        }
        double chance = issues[level - plan.lowest()].at(top - level);
        started |= chance > 0;
        int end = chance > 0 ? states.start(level + 1) : 0;
        for (int state = states.start(level); state < end; state++) {
          result[state] += chance * weights[state];
        }
      }
    }
    return result;
  }
}
