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
    for (int i = lookUp(table, words, times, 0, count);
        i < count;
        i = lookUp(table, words, times, i + 1, count)) {
      times[i] = table.drawWithin(words[i] >>> (32 - TimeTable.CELL_BITS), random);
      excess += times[i];
    }
    excess -= count * table.mean();
  }

  /**
   * Writes the times that the table decides, and returns the position of the first that it does
   * not.
   */
  private int lookUp(TimeTable table, int[] words, double[] times, int from, int count) {
    short[] cells = table.cells();
    long sum = 0;
    int i = from;
    for (; i < count; i++) {
      int time = cells[words[i] >>> (32 - TimeTable.CELL_BITS)];
      if (time == TimeTable.UNDECIDED) {
        break;
      }
      times[i] = time;
      sum += time;
    }
    excess += (double) sum;
    return i;
  }
}
