package org.contend.cli.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever ends a real process, the same command goes on from there to the same bytes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class RecoveryIT {

  private static final List<String> OUTPUTS = List.of("results.json", "results.csv", "report.html");

  /** The unit of {@code ulimit -f}. */
  private static final int BLOCK = 512;

  @TempDir static Path home;

  @BeforeAll
  static void runUndisturbed() throws Exception {
    SweepProcess.prepare(home);
    new SweepProcess(home, "exec", "", "--out", "undisturbed").endsWith(0);
  }

  @Test
  void afterCtrlC() throws Exception {
    try (SweepProcess run =
        new SweepProcess(
            home,
            SweepProcess.hearingInterrupts(),
            "hang",
            "--out",
            "interrupted",
            "--threads",
            "1")) {
      run.awaitHang();
      run.send("INT");
      run.endsWith(130);
    }

    assertThat(resume("interrupted")).contains("4 reused");
  }

  @Test
  void afterAKillThatASecondRunHadToWaitFor() throws Exception {
    try (SweepProcess run =
        new SweepProcess(home, "exec", "hang", "--out", "killed", "--threads", "1")) {
      run.awaitHang();
      assertThat(new SweepProcess(home, "exec", "", "--out", "killed", "--overwrite").endsWith(2))
          .contains("in use by another run");
      run.send("KILL");
      run.endsWith(137);
    }

    assertThat(home.resolve("killed/results.json")).doesNotExist();
    assertThat(resume("killed")).contains("4 reused");
  }

  @Test
  void afterTheDiskFillsInAPointAndAgainInTheOutputs() throws Exception {
    long blocks = Files.size(log("undisturbed")) / BLOCK;

    String inPoint =
        new SweepProcess(home, "ulimit -f " + blocks / 2 + "; exec", "", "--out", "full")
            .endsWith(2);
    assertThat(inPoint)
        .contains("cannot store a point", "run the same command again")
        .doesNotContain("Exception");
    assertThat(log("full")).hasSize(blocks / 2 * BLOCK);

    Files.writeString(home.resolve("full/results.csv"), "the old output");
    String inOutputs =
        new SweepProcess(
                home, "ulimit -f " + 50 * blocks + "; exec", "", "--out", "full", "--overwrite")
            .endsWith(2);
    assertThat(inOutputs)
        .contains("reused", "cannot write", "report.html")
        .doesNotContain("Exception");
    assertThat(home.resolve("full/results.csv")).hasContent("the old output");

    Files.delete(home.resolve("full/results.csv"));
    assertThat(resume("full")).contains("8 reused");
  }

  @Test
  void afterAPlugInThrowsAtOnePointAndMemoryRunsOutAtAnother() throws Exception {
    String errors =
        new SweepProcess(
                home, "exec", "throw", "--out", "failed", "--set", "M=[1, 2, 16000000, 5, 8]")
            .endsWith(1);

    assertThat(errors).contains("five is too many", "UnreliableAccess.choose", "out of memory");
    assertThat(ResultsJson.read(home.resolve("failed/results.json")).points())
        .extracting(point -> point.simulation().isPresent())
        .containsExactly(true, true, false, false, true);
    assertThat(resume("failed")).contains("3 reused");
  }

  @Test
  void changedPlugInCodeReusesNothing(@TempDir Path other) throws Exception {
    SweepProcess.prepare(other);
    Path store = Files.createDirectories(other.resolve("out/.contend"));
    Files.copy(log("undisturbed"), store.resolve(log("undisturbed").getFileName()));
    assertThat(new SweepProcess(other, "exec", "", "--out", "out").endsWith(0))
        .contains("8 reused");

    Files.writeString(other.resolve("plug-in/Helper.class"), "new code");

    assertThat(new SweepProcess(other, "exec", "", "--out", "out").endsWith(0))
        .doesNotContain("reused");
  }

  private static String resume(String folder) throws Exception {
    String errors = new SweepProcess(home, "exec", "", "--out", folder).endsWith(0);
    for (String output : OUTPUTS) {
      assertThat(home.resolve(folder).resolve(output))
          .hasSameBinaryContentAs(home.resolve("undisturbed").resolve(output));
    }
    return errors;
  }

  private static Path log(String folder) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(folder).resolve(".contend"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("points-"))
          .findFirst()
          .orElseThrow();
    }
  }
}
