package org.contend.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.contend.cli.text.Screen;
import org.junit.jupiter.api.Test;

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
  void reusedPointsForetellNothing() {
    bar.update(0.5, 0.5, "");
    assertThat(bar.line(2)).endsWith("50%  0:02 so far");
    bar.update(0.75, 0.5, "");
    assertThat(bar.line(4000)).endsWith("75%  1:06:40 left");
  }
}
