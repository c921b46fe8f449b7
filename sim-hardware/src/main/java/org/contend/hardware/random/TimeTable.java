package org.contend.hardware.random;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contend.core.distribution.Distribution;
import org.contend.core.distribution.Table;
import org.contend.core.part.Limits;

/**
 * A distribution made quick to sample. The unit interval is cut into cells; most hold one value and
 * answer at once, and the others are inverted in full precision, so the tail is exact.
 */
public final class TimeTable {
  static final int CELL_BITS = 12;
  static final int CELLS = 1 << CELL_BITS;
  static final short UNDECIDED = -1;

  /** A plug-in's moments are summed over its values if it has no more than this many. */
  private static final int MOST_VALUES_SUMMED = 4096;

  private final Distribution distribution;
  private final double mean;
  private final double variance;
  private final boolean knownMoments;
  private final boolean constant;
  private final boolean whole;
  private final short[] cells;

  public TimeTable(Distribution distribution) {
    this.distribution = distribution;
    this.constant = distribution.variance() == 0;
    this.whole = distribution.isWhole();
    // What a plug-in states may be off, and the controls would turn that into a bias.
    boolean builtIn = distribution.getClass().getPackage() == Distribution.class.getPackage();
    Map<Double, Double> odds = new TreeMap<>();
    boolean summed = !builtIn && whole && !constant && collect(0, 1L << 53, odds);
    Distribution drawn =
        summed ? Table.of(List.copyOf(odds.keySet()), List.copyOf(odds.values())) : distribution;
    this.knownMoments = builtIn || constant || summed;
    this.mean = drawn.mean();
    this.variance = drawn.variance();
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

  /** Whether the mean and the variance are known to be those of the draws. */
  public boolean hasKnownMoments() {
    return knownMoments;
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

  /** Adds the odds of the values that these 53-bit draws give; false if there are too many. */
  private boolean collect(long from, long to, Map<Double, Double> odds) {
    double first = checked(distribution.quantile(from * 0x1p-53));
    if (first == distribution.quantile((to - 1) * 0x1p-53)) {
      odds.merge(first, (to - from) * 0x1p-53, Double::sum);
      return odds.size() <= MOST_VALUES_SUMMED && first <= Limits.TIME;
    }
    return collect(from, (from + to) / 2, odds) && collect((from + to) / 2, to, odds);
  }

  private double checked(double time) {
    if (!(time >= 0) || (whole && time != Math.rint(time))) {
      throw new IllegalStateException(
          "the distribution " + distribution.label() + " gave the impossible time " + time);
    }
    return time;
  }
}
