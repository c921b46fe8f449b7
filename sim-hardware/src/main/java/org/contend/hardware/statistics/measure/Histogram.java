package org.contend.hardware.statistics.measure;

import java.util.Arrays;

/**
 * Weighted values in bounded memory. Small whole numbers are kept exactly; others fall in bins of
 * under 1% of their size, each of which remembers the least and the greatest value that it got.
 */
public final class Histogram {
  private static final int EXACT_BELOW = 1024;
  private static final int BIN_BITS = 7;
  private static final int OCTAVES = 128;
  private static final int WEIGHT = 0;
  private static final int LEAST = 1;
  private static final int GREATEST = 2;
  private static final int FIELDS = 3;
  private static final double[] EMPTY = {};

  private double[] exact = EMPTY;
  private double[][] octaves = {};

  /** Adds a value that is a whole number. */
  public void addWhole(double value, double weight) {
    if (value >= EXACT_BELOW) {
      addToBin(value, value, weight);
      return;
    }
    int index = (int) value;
    if (index >= exact.length) {
      exact = Arrays.copyOf(exact, 2 * index + 8);
    }
    exact[index] += weight;
  }

  /** Adds a real value. One histogram takes either these or whole numbers. */
  public void addReal(double value, double weight) {
    if (value == 0) {
      addWhole(0, weight);
    } else {
      addToBin(value, value, weight);
    }
  }

  /** Adds all that another histogram holds. */
  public void addAll(Histogram other) {
    other.forEachExact((value, same, weight) -> addWhole(value, weight));
    other.forEachWideBin(this::addToBin);
  }

  /** Shows the bins that hold anything to the visitor, in ascending order. */
  public void forEach(Visitor visitor) {
    forEachExact(visitor);
    forEachWideBin(visitor);
  }

  private void forEachExact(Visitor visitor) {
    for (int value = 0; value < exact.length; value++) {
      if (exact[value] > 0) {
        visitor.visit(value, value, exact[value]);
      }
    }
  }

  private void forEachWideBin(Visitor visitor) {
    for (double[] bins : octaves) {
      for (int bin = 0; bin < bins.length; bin += FIELDS) {
        if (bins[bin + WEIGHT] > 0) {
          visitor.visit(bins[bin + LEAST], bins[bin + GREATEST], bins[bin + WEIGHT]);
        }
      }
    }
  }

  private void addToBin(double least, double greatest, double weight) {
    if (octaves.length == 0) {
      octaves = new double[OCTAVES][];
      Arrays.fill(octaves, EMPTY);
    }
    double key = Math.max(0x1p-64, Math.min(least, 0x1p63));
    int octave = Math.getExponent(key) + OCTAVES / 2;
    if (octaves[octave].length == 0) {
      octaves[octave] = new double[FIELDS << BIN_BITS];
    }
    double[] bins = octaves[octave];
    int bin =
        FIELDS
            * ((int) (Double.doubleToRawLongBits(key) >>> (52 - BIN_BITS)) & ((1 << BIN_BITS) - 1));
    bins[bin + LEAST] = bins[bin + WEIGHT] == 0 ? least : Math.min(least, bins[bin + LEAST]);
    bins[bin + GREATEST] = Math.max(greatest, bins[bin + GREATEST]);
    bins[bin + WEIGHT] += weight;
  }

  /** Looks at one bin. */
  @FunctionalInterface
  public interface Visitor {
    /** Values from {@code least} to {@code greatest} have this weight. */
    void visit(double least, double greatest, double weight);
  }
}
