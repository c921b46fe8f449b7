package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
  private static final String READING =
      "Read list.txt as csv: 3 accesses, the first to 0x3e8. Columns not used: note.";

  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "address,note\n1000\n2004\n3008\n");
    scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{sweep: {M: [3]}, memories: $M,"
                + " processors: {count: 1, access: {type: trace, files: list.txt}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "solve", "check", "timeline", "run -f csv", "size --require wait<=1"})
  void everyCommandSaysHowATraceWasReadAndNamesTheOtherReading(String command) {
    Outcome outcome = Outcome.of("", command, scenario);
    assertThat(outcome.text() + outcome.err()).containsOnlyOnce(READING);
    assertThat(outcome.err()).containsOnlyOnce("they may be hexadecimal");
  }

  @Test
  void theResultsKeepTheReading() throws IOException {
    Path out = folder.resolve("out");
    Outcome.of("", "run", scenario, "--out", out).text();

    assertThat(Files.readString(out.resolve("results.json"))).contains("first_address");
    assertThat(ResultsJson.read(out.resolve("results.json")).traces().get(0).warnings()).hasSize(1);
    assertThat(Outcome.of("", "report", out).text()).contains(READING);
    Outcome hex =
        Outcome.of(
            "", "run", scenario, "--out", out, "--set", "processors.access.format={radix: 16}");
    assertThat(hex.text()).contains("3 accesses, the first to 0x1000.");
    assertThat(hex.err()).doesNotContain("may be");
  }
}
