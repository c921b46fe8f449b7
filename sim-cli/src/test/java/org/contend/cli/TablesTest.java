package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What run and solve print. The figures are the exact chain's and Strecker's formula's. */
class TablesTest {
  private static final String SHORT = "run: {cycles: 3000, replications: 4}";
  private static final String ESTIMATE = "\\d+\\.\\d+ ± 0\\.\\d+";
  private static final String ERROR = "[-+]?\\d+\\.\\d+%";

  @Test
  void onePointFitsOneScreenAndStartsWithItsFinding() {
    String table = run("{processors: 4, memories: 4, " + SHORT + "}", "");
    assertThat(table)
        .containsPattern("\n\nThroughput is " + ESTIMATE + " requests a cycle: 6[56]% of the 4 ")
        .contains("\nboguslavsky (and 2 equal) 2.576 ", "nothing: exact", "More with --details")
        .containsPattern("\nstrecker \\(and \\d equal\\) 2.734 .* blocked requests are dropped")
        .doesNotContain("fairness", "processing_power", "response", "bounds", "Skipped", "poor");
    assertThat(table.lines()).hasSizeLessThanOrEqualTo(25);
  }

  @Test
  void detailsHaveEveryMetricModelAndNote() {
    String table = run("{processors: 4, memories: 4, " + SHORT + "}", " --details");
    assertThat(table)
        .contains("4 processors (think 0, uniform), 4 modules (service 1, fifo), crossbar")
        .containsPattern("\nthroughput requests/cycle " + ESTIMATE + " 2.621 " + ERROR)
        .containsPattern("\nexact-chain 2.621 .* exact, trust most")
        .containsPattern("\nstrecker 2.734 \\+4\\.\\d+%")
        .contains("median 0", "95% confidence interval", "strecker: Assumes", "Skipped");
    assertThat(table.lines().filter(line -> line.matches("[a-z-]+ [\\d.]+ " + ERROR + ".*")))
        .hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void modelsThatLackTheChosenMetricAreLeftOut() {
    assertThat(run("{processors: 4, memories: 4, " + SHORT + "}", " --metric wait_p99"))
        .contains("\nwait_p99 cycles ")
        .doesNotContain("strecker");
  }

  @Test
  void detailsAddEachUnitAndWhyModelsAreSkipped() {
    assertThat(run("{processors: 3, memories: 2, " + SHORT + "}", " --details"))
        .contains("\nProcessors\n", "\nModules\n", "(needs asynchronous timing)")
        .containsPattern("\n2 " + ESTIMATE);
  }

  @Test
  void groupsAndStarvedProcessorsAreNamed() {
    String scenario =
        "{processors: [{name: first, count: 1}, {name: rest, count: 2}], memories: {count: 1,"
            + " arbiter: fixed-priority}, models: none, "
            + SHORT
            + "}";
    assertThat(run(scenario, " --set run.warmup=10"))
        .contains("\nfirst 1 ± 0 0 ± 0\n", "\nrest 0 ± 0\n", "Starved", "processors 1, 2.");
    assertThat(run(scenario, " --set run.warmup=10 --group rest"))
        .contains("\nthroughput = bandwidth requests/cycle 0 ± 0\n");
  }

  @Test
  void theSystemOfOnePointHasItsVariablesFilledIn() {
    String scenario =
        "{sweep: {p: [0.25, 0.5]}, processors: {count: 2, think: {type: geometric, p: $p}},"
            + " memories: 2}";

    assertThat(Outcome.of(scenario, "solve -").text()).contains("think geometric p=0.25 or 0.5");
    assertThat(Outcome.of(scenario, "solve - --set p=0.5").text())
        .contains("think geometric p=0.5");
  }

  @Test
  void sweepHasARowForEachPoint() {
    String scenario =
        "{sweep: {N: [2, 4]}, processors: $N, memories: 4, models: [strecker], " + SHORT + "}";
    assertThat(run(scenario, ""))
        .containsPattern("\n2 " + ESTIMATE + " 1.750?0? " + ERROR + " " + ESTIMATE + "\n4 ")
        .contains("Largest error in throughput: strecker +4.");
    assertThat(run(scenario, " --metric response"))
        .contains("response (cycles)")
        .doesNotContain("throughput");
  }

  @Test
  void sweepShowsTheWaitBeforeItsModelsAndMergesEqualOnes() {
    String scenario = "{sweep: {N: [2, 4]}, processors: $N, memories: 4, " + SHORT + "}";
    assertThat(Outcome.of(scenario, "run -").prose())
        .containsPattern("Throughput rises from 1.7\\d requests a cycle \\(N = 2\\) to 2.6")
        .contains("wait (cycles) error in throughput")
        .containsPattern("Largest error in throughput: .*\\(exact.* strecker \\(and \\d equal")
        .doesNotContain("$", "boguslavsky-tabulated");
  }

  @Test
  void twoVariablesMakeAGrid() {
    String scenario =
        "{sweep: {N: [1, 2, 4], M: [1, 2, 4]}, processors: $N, memories: $M, models: [exact-chain],"
            + " "
            + SHORT
            + "}";
    assertThat(Outcome.of(scenario, "solve -").table())
        .contains("\nN 1 2 4\n", "\n4 1.0000 = 1.7500 = 2.6210 =\n");
    assertThat(run(scenario, ""))
        .contains("\n1 1 ± 0 1 ± 0 1 ± 0\n", "Error of exact-chain in throughput");
    assertThat(run(scenario, " --rows")).contains("\n4 1 1 ± 0 ");
  }

  @Test
  void pairedDifferencesSayWhenTheyAreNoise() {
    String table =
        run(
            "{sweep: {P: [same-module, random], M: [1, 8]}, processors: 8, memories: $M,"
                + " resubmission: $P, models: none, compare: {variable: P, baseline: same-module}, "
                + SHORT
                + "}",
            "");
    assertThat(table)
        .containsPattern("\nrandom 8 " + ESTIMATE + " \\+\\d\\.\\d+ ± \\d\\.\\d+ ")
        .containsPattern(" " + ESTIMATE + " -1\\d\\.\\d+ ± \\d\\.\\d+\n")
        .contains("\nrandom 1 1 ± 0 0 ± 0 7 ± 0 0 ± 0", "from P = same-module", "and lowers the")
        .contains("Changing P from same-module to random raises throughput");
  }

  @Test
  void transientHasARowForEachCycle() {
    assertThat(
            run(
                "{processors: 2, memories: 2, models: [exact-chain], transient: {cycles: 3,"
                    + " replications: 2000}}",
                ""))
        .contains("queue_length (requests)")
        .containsPattern("\n0 " + ESTIMATE + " 0.250?0? .*\n1 .*\n2 .*\n\n");
  }

  @Test
  void traceLeadsWithItsCompletionTime(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.trace"), "LD 0x0\nLD 0x4\nLD 0x0\n");
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            "{processors: {count: 2, access: {type: trace, files: [a.trace]}}, memories: {count: 1,"
                + " arbiter: round-robin}}");
    assertThat(Outcome.of("", "run", file).table())
        .containsPattern("─\ncompletion_time cycles 6 ± 0\nslowdown 2 ± 0\n")
        .contains("trace a.trace", "The models are fitted");
  }

  @Test
  void aCapIsMarkedAndExplained() {
    Outcome outcome =
        Outcome.of(
            "{sweep: {N: [3, 4]}, processors: $N, memories: 4, models: none, run: {precision:"
                + " 0.001%, max_requests: 20000}}",
            "run -");
    assertThat(outcome.table()).containsPattern("\n4 " + ESTIMATE + " !").contains("! marks");
    assertThat(outcome.err()).containsOnlyOnce("warning: stopped at the cap");
  }

  @Test
  void timeHasNoCyclesWithoutAClock() {
    assertThat(
            Outcome.of(
                    "{timing: asynchronous, processors: {count: 2, think: {type: exponential, mean:"
                        + " 4}}, memories: 1}",
                    "solve -")
                .table())
        .contains("requests/time unit", "exact, trust most")
        .doesNotContain("cycle");
  }

  @Test
  void chainIsInTheFractionsOfAHandCalculation() {
    String system = "{processors: 2, memories: 4}";
    assertThat(Outcome.of(system, "solve - --chain").table())
        .containsSubsequence("Transition matrix", "throughput is 1.75")
        .contains(
            "\n(2) 0.250000 1/4\n",
            "\n(1,1) 0.750000 3/4\n",
            "\nfrom (2) (1,1)\n",
            "\n(2) 1/4 3/4\n");
    assertThat(Outcome.of(system, "solve - --chain -f csv").text())
        .contains("\n(2),\"(1,1)\",0.75,0.25\n");
    assertThat(Outcome.of(system, "solve - --chain -f json").text())
        .startsWith("{\"states\":[[2],[1,1]],");
    assertThat(Outcome.of("{processors: 64, memories: 64}", "solve - --chain").refusal())
        .contains("states");
    assertThat(
            Outcome.of("{sweep: {N: [2, 3]}, processors: $N, memories: 2}", "solve - --chain")
                .refusal())
        .contains("--set N=3");
  }

  private static String run(String scenario, String options) {
    return Outcome.of(scenario, "run -" + options).table();
  }
}
