package org.contend.hardware.random;

/** Draws the times of one purpose, and keeps count of how far they have strayed from their mean. */
public final class TimeStream {
  private final Generator random;
  private double excess;

  public TimeStream(Generator random) {
    this.random = random;
  }

  /** The sum of time − mean over all draws. Its expectation is 0, which makes it a control. */
  public double excess() {
    return excess;
  }

  /** One time. */
  public double draw(TimeTable table) {
    double time = table.draw(random);
    excess += time - table.mean();
    return time;
  }

  /** Fills the first {@code count} places with times. */
  public void fill(TimeTable table, double[] times, int count) {
    if (!table.isTabulated()) {
      for (int i = 0; i < count; i++) {
        times[i] = draw(table);
      }
      return;
    }
    int[] words = random.words(count);
    short[] cells = table.cells();
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int cell = words[i] >>> (32 - TimeTable.CELL_BITS);
      long time = cells[cell];
      if (time == TimeTable.UNDECIDED) {
        time = (long) table.drawWithin(cell, random);
      }
      times[i] = (double) time;
      sum += time;
    }
    excess += (double) sum - count * table.mean();
  }
}
