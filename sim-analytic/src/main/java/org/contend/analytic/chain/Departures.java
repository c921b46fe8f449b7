package org.contend.analytic.chain;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.contend.analytic.numerics.CountDistribution;
import org.contend.analytic.numerics.OperationBudget;
import org.contend.analytic.numerics.SparseRows;
import org.contend.core.policy.StandardResubmission;

/** The second half of a {@link QueueChain}'s cycle: services end, and the blocked react. */
final class Departures {
  private final ChainPlan plan;
  private final Partitions states;
  private final int first;

  /** For each number in service, how many finish. */
  private final CountDistribution[] finishing;

  /** Where each state goes while blocked requests stay at their modules. */
  private final SparseRows staying = new SparseRows();

  Departures(ChainPlan plan, Partitions states) {
    this.plan = plan;
    this.states = states;
    first = states.start(plan.lowestAfterArrivals());
    finishing = new CountDistribution[plan.buses() + 1];
    Arrays.setAll(finishing, served -> CountDistribution.binomial(served, plan.finish()));
    for (int state = 0; state < states.size(); state++) {
      OperationBudget.checkInterrupt();
      if (state >= first && plan.policy() == StandardResubmission.SAME_MODULE) {
        addOutcomes(states.queues(state).clone(), 0, 0, 1);
      }
      staying.endRow();
    }
  }

  /** The weights of what is left at the modules, with any redrawn requests landed again. */
  double[] after(double[] weights) {
    double[] result = new double[weights.length];
    if (plan.policy() == StandardResubmission.SAME_MODULE) {
      staying.apply(weights, first, weights.length, result);
      return result;
    }
    double[][] left = leftOver(weights);
    for (int top = left.length - 1; top >= 0; top--) {
      boolean started = false;
      for (int level = 0; level <= top; level++) {
        if (started) {
          states.land(result, level - 1);
        }
        if (level < left[top].length && left[top][level] > 0) {
          // The last state of a level has its requests at different modules.
          result[states.start(level + 1) - 1] += left[top][level];
          started = true;
        }
      }
    }
    return result;
  }

  /** The weights by the requests that remain, then by how many of those are still in service. */
  private double[][] leftOver(double[] weights) {
    boolean redrawn = plan.policy() == StandardResubmission.RANDOM;
    double[][] left =
        new double[(redrawn ? plan.processors() : plan.buses()) + 1][plan.buses() + 1];
    for (int level = plan.lowestAfterArrivals(); level <= plan.processors(); level++) {
      for (int state = states.start(level); state < states.start(level + 1); state++) {
        int served = Math.min(states.queues(state).length, plan.buses());
        CountDistribution done = finishing[served];
        for (int count = done.first(); count <= done.last(); count++) {
          left[(redrawn ? level : served) - count][served - count] +=
              weights[state] * done.at(count);
        }
      }
    }
    return left;
  }

  /**
   * Adds every way to take one request from some of the queues from {@code from} on.
   *
   * @param taken how many of the earlier queues have lost one
   * @param ways how many sets of modules give that same result
   */
  private void addOutcomes(int[] queues, int from, int taken, double ways) {
    CountDistribution done = finishing[Math.min(queues.length, plan.buses())];
    if (taken > done.last() || taken + queues.length - from < done.first()) {
      return;
    }
    if (from == queues.length) {
      int length = queues.length;
      while (length > 0 && queues[length - 1] == 0) {
        length--;
      }
      // Random bus arbiters and memoryless services make all sets of one size alike.
      double share = ways / CombinatoricsUtils.binomialCoefficient(queues.length, taken);
      staying.add(states.indexOf(Arrays.copyOf(queues, length)), share * done.at(taken));
      return;
    }
    int end = Partitions.endOfRun(queues, from);
    int length = queues[from];
    double choices = 1;
    for (int count = 0; count <= end - from; count++) {
      if (count > 0) {
        queues[end - count]--;
        choices = choices * (end - from - count + 1) / count;
      }
      addOutcomes(queues, end, taken + count, ways * choices);
    }
    Arrays.fill(queues, from, end, length);
  }
}
