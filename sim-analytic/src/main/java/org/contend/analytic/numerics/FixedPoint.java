package org.contend.analytic.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.contend.analytic.ModelException;

/**
 * Finds the logarithms of probabilities that a function leaves as they are. Damped steps come
 * first. They creep where nearly equal modules are saturated, so implicit steps of growing length
 * follow (pseudo-transient continuation), which end as Newton's method.
 */
public final class FixedPoint {
  public static final int USUAL_STEPS = 200;

  private static final double TOLERANCE = 1e-12;

  /**
   * Differences of the residual cannot see a slope below this, so a tie so close is left as it is.
   */
  private static final double TIE = 1e-8;

  private static final double DIFFERENCE = 1e-7;
  private static final int MOST_IMPLICIT_STEPS = 300;

  private final UnaryOperator<double[]> residual;
  private double[] point;
  private double[] distance;

  private FixedPoint(UnaryOperator<double[]> residual, double[] start) {
    this.residual = residual;
    point = start;
    distance = residual.apply(start);
  }

  /**
   * The point at which the residual, the function's value less its argument, is 0.
   *
   * @param evaluations how often the residual may be evaluated
   * @throws ModelException if that is not enough
   */
  public static double[] of(UnaryOperator<double[]> residual, double[] start, double evaluations) {
    FixedPoint search = new FixedPoint(residual, start);
    double implicitSteps = Math.min(MOST_IMPLICIT_STEPS, evaluations / (start.length + 1));
    boolean affordable = implicitSteps >= 25;
    search.damp(affordable ? USUAL_STEPS : evaluations);
    if (affordable) {
      search.stride(implicitSteps);
    }
    if (!(largest(search.distance) < TIE)) {
      throw new ModelException("its iteration did not converge");
    }
    return search.point;
  }

  private void damp(double steps) {
    double damping = 0.5;
    double earlier = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= steps && largest(distance) > TOLERANCE; step++) {
      move(distance, damping);
      if (step % 50 == 0) {
        damping = largest(distance) > 1.01 * earlier ? Math.max(0.05, damping / 2) : damping;
        earlier = largest(distance);
      }
    }
  }

  private void stride(double steps) {
    double length = 1;
    for (int step = 0; step < steps && largest(distance) > TOLERANCE; step++) {
      double[][] slopes = negatedSlopes();
      double[] move = implicitStep(slopes, length);
      while (!(largest(move) <= 0.5) && length > TOLERANCE) {
        length /= 4;
        move = implicitStep(slopes, length);
      }
      double before = largest(distance);
      move(move, 1);
      length = Math.min(1 / TIE, largest(distance) < 2 * before ? 3 * length : length);
    }
  }

  private double[][] negatedSlopes() {
    double[][] slopes = new double[point.length][point.length];
    for (int j = 0; j < point.length; j++) {
      double[] nearby = point.clone();
      nearby[j] -= DIFFERENCE;
      double[] there = residual.apply(nearby);
      for (int i = 0; i < point.length; i++) {
        slopes[i][j] = (there[i] - distance[i]) / DIFFERENCE;
      }
    }
    return slopes;
  }

  private double[] implicitStep(double[][] slopes, double length) {
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(slopes);
    for (int i = 0; i < slopes.length; i++) {
      matrix.addToEntry(i, i, 1 / length);
    }
    DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(distance)).toArray()
        : distance;
  }

  private void move(double[] direction, double factor) {
    double[] next = new double[point.length];
    Arrays.setAll(next, i -> Math.min(0, point[i] + factor * direction[i]));
    point = next;
    distance = residual.apply(next);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
