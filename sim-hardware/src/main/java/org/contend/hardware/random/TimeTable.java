package org.contend.hardware.random;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contend.core.distribution.Distribution;

/**
 * A distribution made quick to sample. The unit interval is cut into cells; most hold one value and
 * answer at once, and the others are inverted in full precision, so the tail is exact.
 */
public final class TimeTable {
  static final int CELL_BITS = 12;
  static final int CELLS = 1 << CELL_BITS;
  static final short UNDECIDED = -1;

  private final Distribution distribution;
  private final double mean;
  private final double variance;
  private final boolean constant;
  private final boolean whole;
  private final short[] cells;

  public TimeTable(Distribution distribution) {
    this.distribution = distribution;
    this.mean = distribution.mean();
    this.variance = distribution.variance();
    this.constant = variance == 0;
    this.whole = distribution.isWhole();
    short[] table = new short[whole && !constant ? CELLS : 0];
    if (table.length > 0) {
      tabulate(table, 0, CELLS);
    }
    long undecided = IntStream.range(0, table.length).filter(i -> table[i] == UNDECIDED).count();
    // A table that often fails to answer costs more in mispredicted branches than it saves.
    cells = undecided > CELLS / 4 ? new short[0] : table;
  }

  public Distribution distribution() {
    return distribution;
  }

  public double mean() {
    return mean;
  }

  public double variance() {
    return variance;
  }

  public boolean isConstant() {
    return constant;
  }

  boolean isTabulated() {
    return cells.length > 0;
  }

  short[] cells() {
    return cells;
  }

  double draw(Generator random) {
    if (constant) {
      return mean;
    }
    if (!isTabulated()) {
      return checked(
          whole ? distribution.quantile(random.nextDouble()) : distribution.sample(random));
    }
    int cell = random.nextInt() >>> (32 - CELL_BITS);
    return cells[cell] == UNDECIDED ? drawWithin(cell, random) : cells[cell];
  }

  double drawWithin(int cell, Generator random) {
    long bits = (long) cell << (53 - CELL_BITS) | random.nextLong() >>> (11 + CELL_BITS);
    return checked(distribution.quantile(bits * 0x1p-53));
  }

  private void tabulate(short[] table, int from, int to) {
    double first = checked(distribution.quantile((double) from / CELLS));
    double last = distribution.quantile((double) to / CELLS - 0x1p-53);
    if (first == last && first <= Short.MAX_VALUE) {
      Arrays.fill(table, from, to, (short) first);
    } else if (to - from == 1 || first > Short.MAX_VALUE) {
      Arrays.fill(table, from, to, UNDECIDED);
    } else {
      tabulate(table, from, (from + to) / 2);
      tabulate(table, (from + to) / 2, to);
    }
  }

  private double checked(double time) {
    if (!(time >= 0) || (whole && time != Math.rint(time))) {
      throw new IllegalStateException(
          "the distribution " + distribution.label() + " gave the impossible time " + time);
    }
    return time;
  }
}
