package org.contend.hardware.random;

/**
 * A running sum for each of the copies that an engine runs side by side. The low bits of an id tell
 * its copy.
 */
public final class CopySums {
  /**
   * Even one copy spreads its additions over a few cells, so that none has to wait for the last.
   */
  private static final int FEWEST_CELLS = 4;

  private final int copies;
  private final double[] cells;

  /** Sums for so many copies, a power of two. */
  public CopySums(int copies) {
    this.copies = copies;
    cells = new double[Math.max(FEWEST_CELLS, copies)];
  }

  /** Adds to the sum of this id's copy. */
  public void add(int id, double amount) {
    cells[id & (cells.length - 1)] += amount;
  }

  /** The sum of one copy. */
  public double of(int copy) {
    double sum = 0;
    for (int cell = copy; cell < cells.length; cell += copies) {
      sum += cells[cell];
    }
    return sum;
  }
}
