package org.contend.cli.console;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.contend.cli.format.Screen;
import org.jspecify.annotations.Nullable;

/** A bar with the time left. It appears once the work has taken a while, and leaves no trace. */
public final class ProgressLine implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 700;
  private static final long REDRAW_MILLIS = 200;
  private static final int BAR_WIDTH = 20;
  private static final int LINE_WIDTH = 79;
  private static final String ERASE_TO_END = "\033[K";

  private final long start = System.nanoTime();
  private final String task;
  private final Screen screen;
  private final PrintWriter err;
  private final @Nullable Timer timer;
  private double shareDone;
  private double shareReused;
  private String remark = "";
  private boolean drawn;
  private boolean closed;

  ProgressLine(boolean visible, String task, Screen screen, PrintWriter err) {
    this.task = task;
    this.screen = screen;
    this.err = err;
    this.timer = visible ? startDrawing() : null;
  }

  /**
   * Takes the state of the work, from any thread.
   *
   * @param shareReused the part of {@code shareDone} that cost no time, and so foretells none
   */
  public synchronized void update(double shareDone, double shareReused, String remark) {
    this.shareDone = Math.min(1, Math.max(this.shareDone, shareDone));
    this.shareReused = shareReused;
    this.remark = remark;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (drawn) {
      show("");
    }
  }

  /** The bar as it looks after so many seconds. */
  synchronized String line(double seconds) {
    int filled = (int) (shareDone * BAR_WIDTH);
    boolean blocks = screen.charset().equals(StandardCharsets.UTF_8);
    String picture =
        (blocks ? "█" : "#").repeat(filled) + (blocks ? "░" : ".").repeat(BAR_WIDTH - filled);
    double worked = shareDone - shareReused;
    String time =
        worked > 0
            ? clock(seconds * (1 - shareDone) / worked) + " left"
            : clock(seconds) + " so far";
    int percent = (int) (100 * shareDone);
    String line =
        screen.printable(
            String.format(
                Locale.ROOT, "%s %s %3d%%  %s  %s", task, picture, percent, time, remark));
    return line.substring(0, Math.min(line.length(), LINE_WIDTH)).stripTrailing();
  }

  private Timer startDrawing() {
    Timer drawing = new Timer("progress", /* isDaemon= */ true);
    drawing.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        PATIENCE_MILLIS,
        REDRAW_MILLIS);
    return drawing;
  }

  private synchronized void draw() {
    if (!closed) {
      show(line((System.nanoTime() - start) / 1e9));
      drawn = true;
    }
  }

  private void show(String line) {
    err.print("\r" + line + ERASE_TO_END);
    err.flush();
  }

  private static String clock(double seconds) {
    long whole = (long) Math.ceil(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
