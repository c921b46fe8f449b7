package org.contend.hardware.random;

/** Draws the times of one purpose, and keeps count of how far they have strayed from their mean. */
public final class TimeStream {
  /** Times that no table gives cost far less when many are drawn in one loop. */
  private static final int DRAWN_AHEAD = 64;

  private final Generator random;
  private final TimeTable common;
  private final CopySums excess;
  private final double[] ahead = new double[DRAWN_AHEAD];
  private int used = DRAWN_AHEAD;

  /** A stream for so many copies, whose batches come from the {@code common} distribution. */
  public TimeStream(Generator random, TimeTable common, int copies) {
    this.random = random;
    this.common = common;
    excess = new CopySums(copies);
  }

  /**
   * The sum of time − mean over each copy's draws. Its expectation is 0, which makes it a control.
   */
  public CopySums excess() {
    return excess;
  }

  /** One time, for the unit with this id. */
  public double draw(TimeTable table, int id) {
    double time = table == common && !table.isTabulated() ? nextDrawnAhead() : table.draw(random);
    excess.add(id, time - table.mean());
    return time;
  }

  /** Writes a time from the common distribution for each of the first {@code count} ids. */
  public void fill(int[] ids, double[] times, int count) {
    if (!common.isTabulated()) {
      for (int i = 0; i < count; i++) {
        times[i] = draw(common, ids[i]);
      }
      return;
    }
    int offset = random.reserve(count);
    int[] words = random.words();
    for (int i = lookUp(words, offset, ids, times, 0, count);
        i < count;
        i = lookUp(words, offset, ids, times, i + 1, count)) {
      times[i] = common.drawWithin(words[offset + i] & (TimeTable.CELLS - 1), random);
      excess.add(ids[i], times[i] - common.mean());
    }
  }

  /**
   * Writes the times that the table decides, and returns the position of the first that it does
   * not.
   */
  private int lookUp(int[] words, int offset, int[] ids, double[] times, int from, int to) {
    short[] cells = common.cells();
    double mean = common.mean();
    for (int i = from; i < to; i++) {
      int time = cells[words[offset + i] & (cells.length - 1)];
      if (time == TimeTable.UNDECIDED) {
        return i;
      }
      times[i] = time;
      excess.add(ids[i], time - mean);
    }
    return to;
  }

  private double nextDrawnAhead() {
    if (used == DRAWN_AHEAD) {
      drawAhead();
    }
    return ahead[used++];
  }

  private void drawAhead() {
    for (int i = 0; i < DRAWN_AHEAD; i++) {
      ahead[i] = common.draw(random);
    }
    used = 0;
  }
}
