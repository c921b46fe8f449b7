package org.contend.hardware.statistics.measure;

import java.util.Arrays;

/** A row of {@link RawSum quantities} for each of some units or groups. */
@SuppressWarnings("EnumOrdinal") // The quantities are the columns of a flat table.
public final class SumTable {
  private static final int COLUMNS = RawSum.values().length;

  private final double[] cells;
  private final boolean whole;

  /** A table for so many units, which keeps the sums of the first {@code most}. */
  SumTable(int units, int most) {
    cells = new double[Math.min(units, most) * COLUMNS];
    whole = units <= most;
  }

  /** How many rows there are to report: none unless all are kept. */
  public int rows() {
    return whole ? kept() : 0;
  }

  /** How many rows are kept. */
  public int kept() {
    return cells.length / COLUMNS;
  }

  /** A quantity in each row that is kept. */
  public double[] column(RawSum quantity) {
    double[] column = new double[kept()];
    Arrays.setAll(column, row -> get(row, quantity));
    return column;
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
    if (row < kept()) {
      cells[row * COLUMNS + quantity.ordinal()] += amount;
    }
  }
}
