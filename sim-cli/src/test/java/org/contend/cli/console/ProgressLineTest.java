package org.contend.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.contend.cli.format.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  private final ProgressLine bar =
      new ProgressLine(
          false,
          "Running",
          new Screen(StandardCharsets.US_ASCII, false),
          new PrintWriter(new StringWriter()));

  @Test
  void foretellsTheTimeLeft() {
    bar.update(0.25, 0, "5 of 20 points");
    assertThat(bar.line(30))
        .isEqualTo("Running #####...............  25%  1:30 left  5 of 20 points");
  }

  @Test
  @Timeout(60)
  void isDrawnOnATerminalAndLeavesNoTrace() throws InterruptedException {
    StringWriter err = new StringWriter();
    Screen screen = new Screen(StandardCharsets.UTF_8, false);
    try (ProgressLine visible = new ProgressLine(true, "Running", screen, new PrintWriter(err))) {
      visible.update(0.5, 0, "");
      while (!err.toString().contains("50%")) {
        Thread.sleep(20);
      }
    }

    assertThat(err.toString()).startsWith("\rRunning ").endsWith("\r\033[K");
  }

  @Test
  void reusedPointsForetellNothing() {
    bar.update(0.5, 0.5, "");
    assertThat(bar.line(2)).endsWith("50%  0:02 so far");
    bar.update(0.75, 0.5, "");
    assertThat(bar.line(4000)).endsWith("75%  1:06:40 left");
  }
}
