package org.contend.hardware.random;

/** Draws the times of one purpose, and keeps count of how far they have strayed from their mean. */
public final class TimeStream {
  /** A step needs only a time or two, and drawing many in one loop costs far less for each. */
  private static final int DRAWN_AHEAD = 256;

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
    double time = table.draw(random);
    excess.add(id, time - table.mean());
    return time;
  }

  /** Writes a time from the common distribution for each of the first {@code count} ids. */
  public void fill(int[] ids, double[] times, int count) {
    int filled = 0;
    while (count - filled > DRAWN_AHEAD - used) {
      filled = handOut(ids, times, filled, filled + DRAWN_AHEAD - used);
      drawAhead();
    }
    handOut(ids, times, filled, count);
  }

  private int handOut(int[] ids, double[] times, int from, int to) {
    double mean = common.mean();
    int offset = used - from;
    for (int i = from; i < to; i++) {
      double time = ahead[offset + i];
      times[i] = time;
      excess.add(ids[i], time - mean);
    }
    used = offset + to;
    return to;
  }

  private void drawAhead() {
    used = 0;
    if (!common.isTabulated()) {
      for (int i = 0; i < DRAWN_AHEAD; i++) {
        ahead[i] = common.draw(random);
      }
      return;
    }
    int[] words = random.words(DRAWN_AHEAD);
    for (int i = lookUp(words, 0); i < DRAWN_AHEAD; i = lookUp(words, i + 1)) {
      ahead[i] = common.drawWithin(words[i] >>> (32 - TimeTable.CELL_BITS), random);
    }
  }

  /**
   * Writes the times that the table decides, and returns the position of the first that it does
   * not.
   */
  private int lookUp(int[] words, int from) {
    short[] cells = common.cells();
    for (int i = from; i < DRAWN_AHEAD; i++) {
      int time = cells[words[i] >>> (32 - TimeTable.CELL_BITS)];
      if (time == TimeTable.UNDECIDED) {
        return i;
      }
      ahead[i] = time;
    }
    return DRAWN_AHEAD;
  }
}
