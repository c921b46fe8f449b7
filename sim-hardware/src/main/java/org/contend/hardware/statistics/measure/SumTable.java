package org.contend.hardware.statistics.measure;

/** A row of {@link RawSum quantities} for each of some units or groups. */
@SuppressWarnings("EnumOrdinal") // The quantities are the columns of a flat table.
public final class SumTable {
  private static final int COLUMNS = RawSum.values().length;

  private final double[] cells;

  SumTable(int rows) {
    cells = new double[rows * COLUMNS];
  }

  /** How many rows there are: none where these units are not reported. */
  public int rows() {
    return cells.length / COLUMNS;
  }

  public double get(int row, RawSum quantity) {
    return cells[row * COLUMNS + quantity.ordinal()];
  }

  /** The sum over all rows. */
  public double total(RawSum quantity) {
    double total = 0;
    for (int row = 0; row < rows(); row++) {
      total += get(row, quantity);
    }
    return total;
  }

  void add(int row, RawSum quantity, double amount) {
    if (cells.length > 0) {
      cells[row * COLUMNS + quantity.ordinal()] += amount;
    }
  }
}
