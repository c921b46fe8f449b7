package org.contend.hardware.measure;

/** A row of {@link Quantity quantities} for each of some units or groups. */
@SuppressWarnings("EnumOrdinal") // The quantities are the columns of a flat table.
public final class Accounts {
  private static final int COLUMNS = Quantity.values().length;

  private final double[] cells;

  Accounts(int rows) {
    cells = new double[rows * COLUMNS];
  }

  /** How many rows there are: none where these units are not reported. */
  public int rows() {
    return cells.length / COLUMNS;
  }

  public double get(int row, Quantity quantity) {
    return cells[row * COLUMNS + quantity.ordinal()];
  }

  /** The sum over all rows. */
  public double total(Quantity quantity) {
    double total = 0;
    for (int row = 0; row < rows(); row++) {
      total += get(row, quantity);
    }
    return total;
  }

  void add(int row, Quantity quantity, double amount) {
    if (cells.length > 0) {
      cells[row * COLUMNS + quantity.ordinal()] += amount;
    }
  }
}
