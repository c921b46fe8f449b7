package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.contend.cli.error.ExitCode;
import org.contend.scenario.BundledScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallCommandsTest {
  @TempDir Path folder;

  @Test
  void checkCountsPointsAndGoesOnAfterAMistake() throws IOException {
    Path bad =
        Files.writeString(
            folder.resolve("bad.yaml"), "processors: 4\nmemories: {count: 4, arbiter: fifi}\n");
    Outcome outcome =
        Outcome.of(
            "{sweep: {N: [1, 2, 3], M: [1, 2]}, processors: $N, memories: $M}", "check", bad, "-");
    assertThat(outcome.exitCode()).isEqualTo(ExitCode.ERROR);
    assertThat(outcome.err()).startsWith(bad + ":2:").contains("fifo");
    assertThat(outcome.out()).isEqualTo("-: valid, 6 points over N, M\n");
  }

  @Test
  void noFileRunsWhileAnotherIsBad() {
    assertThat(Outcome.of("{processors: 2, memories: 2}", "run - missing.yaml").refusal())
        .contains("missing.yaml");
  }

  @Test
  void listNamesAllKinds() {
    assertThat(Outcome.of("", "list").table())
        .contains(
            "\nstrecker ",
            "\ngeometric ",
            "\nhot-spot ",
            "\nround-robin ",
            "\ndiscard ",
            "\nxor ",
            "\nlackey ",
            "\nwait_p99 ",
            "\nexamples/crossbar ");
    assertThat(Outcome.of("", "list policy -f csv").text().lines().skip(1))
        .hasSize(3)
        .allMatch(line -> line.startsWith("policies,"));
  }

  @Test
  void initWritesAValidScenarioAndNeverReplacesOne() throws IOException {
    Path file = folder.resolve("new/mine.yaml");
    Outcome.of("", "init --out", file).text();
    String starter = Files.readString(file);
    assertThat(Outcome.of("", "check", file).text()).contains("valid, 1 point");
    assertThat(Outcome.of("", "init crossbar --out", file).refusal()).contains("exists already");
    assertThat(file).hasContent(starter);
    assertThat(Outcome.of("", "init --out -").text()).isEqualTo(starter);
  }

  @Test
  void everyExampleStillLoadsWhereInitPutsIt() {
    for (BundledScenario example : BundledScenario.in("examples")) {
      Path file = folder.resolve(example.fileName());
      Outcome.of("", "init", example.name(), "--out", file).text();
      assertThat(Outcome.of("", "check", file).text()).contains("valid");
    }
  }

  @Test
  void timelineComesFromTheEngineAtTheChosenPoint() throws IOException {
    String scenario =
        "{sweep: {S: [1, 2]}, processors: 2, memories: {count: 1, service: $S, arbiter:"
            + " round-robin}}";
    Path vcd = folder.resolve("run.vcd");
    assertThat(Outcome.of(scenario, "timeline - --set S=2 --cycles 5 --vcd", vcd).table())
        .contains("\nP0 M0 == w0 w0 M0\nP1 w0 w0 M0 == w0\nM0 P0 == P1 == P0\n");
    assertThat(Files.readString(vcd)).contains("$enddefinitions").endsWith("#5000\n");
    assertThat(Outcome.of(scenario, "timeline -").err()).contains("first point", "--set S=2");
    assertThat(Outcome.of(scenario, "timeline - -n 1 -f csv").text().lines())
        .contains("0,0,served,0,,0,1", "1,0,waiting,0,,0,1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"same-module", "random"})
  void fixingTheComparedVariableEndsTheComparison(String policy) {
    String scenario =
        "{sweep: {P: [same-module, random]}, processors: 2, memories: 2, resubmission: $P, compare:"
            + " {variable: P, baseline: same-module}}";
    assertThat(Outcome.of(scenario, "timeline - --set P=" + policy).text())
        .contains(policy + " resubmission");
    assertThat(Outcome.of(scenario, "solve - -f json --set P=" + policy).text())
        .doesNotContain("compare");
  }

  @Test
  void waveformReplacesNoOtherKindOfFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.yaml"), "{processors: 2, memories: 2}");
    assertThat(Outcome.of("", "timeline", file, "--vcd", file).refusal()).contains("no waveform");
    assertThat(file).hasContent("{processors: 2, memories: 2}");
  }
}
