package org.contend.analytic.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.contend.analytic.ModelException;

/** The long-run distribution of a finite Markov chain. */
public final class StationaryDistribution {
  /** The most states for which a whole matrix is held: 128 MB. */
  public static final int MOST_DENSE = 4000;

  private static final double TOLERANCE = 1e-11;
  private static final double ROUNDING = 2e-15;
  private static final int STEPS_BETWEEN_CHECKS = 16;

  /** A state that is left for earlier ones more seldom than this leaves them no weight. */
  private static final double NEVER = 1e-150;

  private StationaryDistribution() {}

  /**
   * Grassmann, Taksar and Heyman's (1985) elimination, last state first, which overwrites the
   * matrix. It never subtracts, so it is accurate however seldom the chain moves.
   */
  public static double[] byElimination(double[][] matrix) {
    int[] targets = new int[matrix.length];
    int root = matrix.length - 1;
    for (; root > 0; root--) {
      OperationBudget.checkInterrupt();
      double[] row = matrix[root];
      double leaving = 0;
      int used = 0;
      for (int to = 0; to < root; to++) {
        if (row[to] > 0) {
          leaving += row[to];
          targets[used++] = to;
        }
      }
      if (leaving < NEVER) {
        break;
      }
      for (int from = 0; from < root; from++) {
        double[] other = matrix[from];
        if (other[root] > 0) {
          other[root] /= leaving;
          double visits = other[root];
          for (int k = 0; k < used; k++) {
            other[targets[k]] += visits * row[targets[k]];
          }
        }
      }
    }
    double[] weights = new double[matrix.length];
    weights[root] = 1;
    for (int from = root; from < weights.length; from++) {
      if (weights[from] > 1) {
        scale(weights, 1 / weights[from]);
      }
      for (int to = from + 1; to < weights.length; to++) {
        weights[to] += weights[from] * matrix[from][to];
      }
    }
    return normalise(weights);
  }

  /**
   * Repeats a step until the distance left to go, judged by how fast the changes shrink, is
   * negligible, both in all and in the mean of {@code watched}, which may be tiny.
   *
   * @throws ModelException if so many steps are not enough
   */
  public static double[] byIteration(
      UnaryOperator<double[]> step, double[] start, double[] watched, double mostSteps) {
    double[] current = start;
    double earlierChange = Double.NaN;
    for (long steps = 0; steps < mostSteps; steps += STEPS_BETWEEN_CHECKS) {
      double[] earlier = current;
      for (int i = 0; i < STEPS_BETWEEN_CHECKS; i++) {
        OperationBudget.checkInterrupt();
        current = step.apply(current);
      }
      double change = change(earlier, normalise(current), watched);
      if (change < ROUNDING || change < TOLERANCE * (1 - change / earlierChange)) {
        return current;
      }
      earlierChange = change;
    }
    throw new ModelException("its iteration did not converge");
  }

  private static double change(double[] before, double[] after, double[] watched) {
    double plain = 0;
    double weighted = 0;
    double mean = Double.MIN_NORMAL;
    for (int i = 0; i < after.length; i++) {
      plain += Math.abs(after[i] - before[i]);
      weighted += Math.abs(after[i] - before[i]) * watched[i];
      mean += after[i] * watched[i];
    }
    return Math.max(plain, weighted / mean);
  }

  private static double[] normalise(double[] weights) {
    scale(weights, 1 / Arrays.stream(weights).reduce(0, Double::sum));
    return weights;
  }

  private static void scale(double[] weights, double factor) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= factor;
    }
  }
}
