package org.contend.cli.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.contend.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SizeCommandTest {

  /** The exact throughputs are 1, 1.5, 1.667, 1.75 and so on: 2 − 1/M. */
  private static final String BANKS =
      """
      sweep: {M: {from: 1, to: 16}}
      processors: 2
      memories: $M
      models: none
      run: {cycles: 1000, warmup: 20, confidence: 99.99%, max_requests: 2e5}
      """;

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void showsTheChoiceBetweenTheMissesAndTheRunnersUp() throws IOException {
    assertThat(size("--require", "throughput >= 1.6")).isZero();

    assertThat(text(out))
        .contains("Choice: M = 3, at a cost of 3", "Simulated 6 of 16 points")
        .containsSubsequence("misses", "misses", "chosen", "runner-up", "runner-up", "runner-up");
  }

  @Test
  void exitsOneWithTheNearestMiss() throws IOException {
    assertThat(
            size("--require", "throughput >= 3", "--require", "wait <= 9", "--set", "M=[1, 4, 2]"))
        .isEqualTo(1);

    assertThat(text(out)).contains("No point qualifies. Nearest miss: M = 4", "misses throughput");
  }

  @Test
  void jsonHoldsTheChoiceAndAnUndecidedRivalIsNotKeptQuiet() throws IOException {
    assertThat(size("--require", "throughput >= 1.5", "--format", "json")).isZero();

    assertThat(text(out)).contains("\"choice\": {\"M\": 3}");
    assertThat(text(err)).contains("M = 2, at a cost of 2, is undecided");
  }

  @Test
  void theFolderKeepsTheAnswer() throws IOException {
    String results = folder.resolve("out").toString();
    assertThat(size("--require", "throughput >= 1.6", "--out", results)).isZero();
    out.reset();

    assertThat(Main.run(new String[] {"report", results}, out, err)).isZero();
    assertThat(text(out)).contains("Choice: M = 3");
    assertThat(Files.readString(folder.resolve("out/report.html"))).contains("runner-up");
  }

  @Test
  void aWrongQuestionIsBadInputAndClaimsNoFolder() throws IOException {
    assertThat(size("--require", "wiat <= 1", "--out", folder.resolve("out").toString()))
        .isEqualTo(2);

    assertThat(text(err)).contains("Did you mean \"wait\"?");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private int size(String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("banks.yaml"), BANKS);
    return Main.run(
        Stream.concat(Stream.of("size", file.toString()), Stream.of(options))
            .toArray(String[]::new),
        out,
        err);
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(StandardCharsets.UTF_8);
  }
}
