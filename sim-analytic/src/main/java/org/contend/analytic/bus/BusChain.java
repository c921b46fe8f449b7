package org.contend.analytic.bus;

import java.util.Arrays;
import java.util.List;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.SparseRows;
import org.contend.analytic.numerics.StationaryDistribution;
import org.contend.analytic.numerics.TimeTransform;

/**
 * One first-come, first-served bus as a Markov chain embedded at the starts of services, whose
 * state is the order of groups in the queue. Arrivals during a service come from uniformization.
 */
final class BusChain {
  private final BusPlan plan;
  private final List<FiniteSource> users;
  private final QueueOrders orders;
  private final double clockRate;
  private final int[] ranks;

  /** By order, to ranks. */
  private final SparseRows transitions = new SparseRows();

  /** For each group and order, the time that the group's requests wait during the service. */
  private final double[][] waited;

  BusChain(BusPlan plan) {
    this.plan = plan;
    users = plan.users();
    orders = new QueueOrders(plan.counts());
    clockRate = plan.clockRate();
    ranks = orders.ranks();
    waited = new double[users.size()][orders.size()];
    List<ServiceTicks> ticks =
        users.stream().map(user -> new ServiceTicks(user.holding(), plan)).toList();
    for (int group = 0; group < users.size(); group++) {
      transitions.add(ranks[orders.child(0, group)], joining(0, group));
    }
    transitions.endRow();
    QueueGrowth growth = new QueueGrowth();
    for (int order = 1; order < orders.size(); order++) {
      growth.addService(order, ticks.get(orders.head(order)));
    }
  }

  /** Each group's mean wait. */
  double[] waits() {
    double[] weights = stationary();
    double[] waits = new double[users.size()];
    double[] services = new double[users.size()];
    for (int order = 1; order < orders.size(); order++) {
      double weight = weights[ranks[order]];
      services[orders.head(order)] += weight;
      for (int group = 0; group < waits.length; group++) {
        waits[group] += weight * waited[group][order];
      }
    }
    Arrays.setAll(waits, group -> waits[group] / services[group]);
    return waits;
  }

  private double[] stationary() {
    int size = orders.size();
    if (plan.eliminationWork() <= plan.iterationWork()) {
      double[][] matrix = new double[size][size];
      for (int order = 0; order < size; order++) {
        transitions.addRow(order, 1, matrix[ranks[order]]);
      }
      return StationaryDistribution.byElimination(matrix);
    }
    double[] start = new double[size];
    start[0] = 1;
    double[] watched = new double[size];
    for (int order = 1; order < size; order++) {
      watched[ranks[order]] = orders.length(order) - 1;
    }
    return StationaryDistribution.byIteration(
        this::lazyStep, start, watched, 50 * plan.settlingSteps());
  }

  /** Staying put some of the time keeps a queue that goes round and round from swinging. */
  private double[] lazyStep(double[] weights) {
    double[] next = new double[weights.length];
    for (int order = 0; order < weights.length; order++) {
      double weight = weights[ranks[order]];
      if (weight > 1e-250) {
        next[ranks[order]] += 0.3 * weight;
        transitions.addRow(order, 0.7 * weight, next);
      }
    }
    return next;
  }

  /** The chance that a tick of the clock adds a request of the group to this order. */
  private double joining(int order, int group) {
    FiniteSource user = users.get(group);
    return (user.count() - orders.queued(order, group)) * user.rate() / clockRate;
  }

  /**
   * For each number of ticks: the chance that a service ends there, and the time it spends there.
   */
  private static final class ServiceTicks {
    final double[] ending;
    final double[] time;

    ServiceTicks(TimeTransform holding, BusPlan plan) {
      int most = (int) plan.mostTicks();
      ending = holding.ticks(plan.clockRate(), most);
      time = new double[ending.length];
      for (int count = time.length - 2; count >= 0; count--) {
        time[count] = time[count + 1] + ending[count + 1] / plan.clockRate();
      }
      // Where the count is cut short, the queue is full for the rest of the service.
      if (ending.length > most) {
        time[most] = Math.max(0, holding.mean() - Arrays.stream(time).reduce(0, Double::sum));
      }
    }
  }

  /** Follows the queue as it grows during one service, over the orders that it can grow into. */
  private final class QueueGrowth {
    private final int[] reached = new int[orders.size()];
    private final int[] parents = new int[orders.size()];
    private final double[] entering = new double[orders.size()];
    private final double[] staying = new double[orders.size()];

    void addService(int start, ServiceTicks ticks) {
      int size = listFrom(start);
      double[] now = new double[size];
      double[] ending = new double[size];
      double[] time = new double[size];
      now[0] = 1;
      for (int tick = 0; tick < ticks.ending.length; tick++) {
        OperationBudget.checkInterrupt();
        for (int i = size - 1; i >= 0; i--) {
          ending[i] += ticks.ending[tick] * now[i];
          time[i] += ticks.time[tick] * now[i];
          double next = now[i] * staying[i] + (i == 0 ? 0 : now[parents[i]] * entering[i]);
          now[i] = next > 1e-200 ? next : 0;
        }
      }
      for (int i = 0; i < size; i++) {
        if (ending[i] > 0) {
          transitions.add(ranks[orders.rest(reached[i])], ending[i]);
        }
        for (int group = 0; group < users.size(); group++) {
          int inService = group == orders.head(start) ? 1 : 0;
          waited[group][start] += time[i] * (orders.queued(reached[i], group) - inService);
        }
      }
      transitions.endRow();
    }

    private int listFrom(int start) {
      reached[0] = start;
      int size = 1;
      for (int i = 0; i < size; i++) {
        double quiet = 0;
        for (int group = 0; group < users.size(); group++) {
          quiet += orders.queued(reached[i], group) * users.get(group).rate();
          if (orders.child(reached[i], group) > 0) {
            reached[size] = orders.child(reached[i], group);
            parents[size] = i;
            entering[size++] = joining(reached[i], group);
          }
        }
        staying[i] = quiet / clockRate;
      }
      return size;
    }
  }
}
