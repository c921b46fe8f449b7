package org.contend.analytic.numerics;

import java.util.Arrays;

/** A matrix of transitions that is built row by row and holds only those that can happen. */
public final class SparseRows {
  private int[] starts = new int[16];
  private int[] targets = new int[16];
  private double[] chances = new double[16];
  private int rows;
  private int entries;

  public void add(int target, double chance) {
    if (entries == targets.length) {
      targets = Arrays.copyOf(targets, entries + entries / 2);
      chances = Arrays.copyOf(chances, targets.length);
    }
    targets[entries] = target;
    chances[entries++] = chance;
  }

  public void endRow() {
    if (++rows == starts.length) {
      starts = Arrays.copyOf(starts, 2 * rows);
    }
    starts[rows] = entries;
  }

  /** Adds to {@code result} where the weights of the rows {@code from} to {@code to} go. */
  public void apply(double[] weights, int from, int to, double[] result) {
    for (int row = from; row < to; row++) {
      // Weights that cannot matter would become subnormal, and those are very slow to multiply.
      if (weights[row] > 1e-250) {
        addRow(row, weights[row], result);
      }
    }
  }

  public void addRow(int row, double weight, double[] result) {
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      result[targets[entry]] += weight * chances[entry];
    }
  }
}
