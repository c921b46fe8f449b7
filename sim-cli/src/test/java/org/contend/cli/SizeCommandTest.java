package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Test
  void showsTheChoiceBetweenTheMissesAndTheRunnersUp() {
    assertThat(Outcome.of(BANKS, "size - --require throughput>=1.6").table())
        .contains("Choice: M = 3, at a cost of 3", "Simulated 6 of 16 points")
        .containsSubsequence("misses", "misses", "chosen", "runner-up", "runner-up", "runner-up");
  }

  @Test
  void exitsOneWithTheNearestMiss() {
    Outcome outcome =
        Outcome.of(
            BANKS, "size - --require throughput>=3 --require cpu.fairness>0 --set M=[1,4,2]");

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out())
        .contains("No point qualifies. Nearest miss: M = 4", "misses throughput");
  }

  @Test
  void jsonHoldsTheChoiceAndAnUndecidedRivalIsNotKeptQuiet() {
    Outcome outcome = Outcome.of(BANKS, "size - --require throughput>=1.5 --format json");

    assertThat(outcome.text()).contains("\"choice\": {\"M\": 3}");
    assertThat(outcome.err()).contains("M = 2, at a cost of 2, is undecided");
  }

  @Test
  void saysWhyAPointWithGoodFiguresWasPassedOver() {
    String scenario =
        "{sweep: {M: [1, 8]}, processors: 4, memories: {count: $M, arbiter: fixed-priority}}";
    assertThat(Outcome.of(scenario, "size - --require wait<=0.5").table())
        .contains("Choice: M = 8", "starves", "meets no requirement: a processor starves");
    String capped =
        "size - --require wait<=9 --set M=[2,3] --set run.precision=0.001% --set"
            + " run.max_requests=1e5";
    assertThat(Outcome.of(BANKS, capped).out()).contains("is undecided: its run had not converged");
  }

  @Test
  void theFolderKeepsTheAnswer() throws IOException {
    assertThat(Outcome.of(BANKS, "size - --require throughput>=1.6 --out", folder).exitCode())
        .isZero();

    assertThat(Outcome.of("", "report", folder).table())
        .contains("Choice: M = 3", "\n6 1.8")
        .doesNotContain("\n16");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("runner-up");
  }

  @Test
  void aWrongQuestionIsBadInputAndClaimsNoFolder() {
    assertThat(Outcome.of(BANKS, "size - --require wiat<=1 --out", folder).refusal())
        .contains("Did you mean \"wait\"?");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void saysWhyItDoesNotJudgeTheWaitOfASystemThatDiscards() {
    Outcome outcome =
        Outcome.of("", "size -N 8 -M 2,4,8 --resubmission discard --require wait<=0.1");

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).contains("No point qualifies.", "it discards requests");
  }
}
