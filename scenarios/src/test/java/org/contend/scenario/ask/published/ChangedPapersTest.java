package org.contend.scenario.ask.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Scenario;
import org.contend.scenario.run.Runner;
import org.contend.scenario.run.Scenarios;
import org.contend.scenario.verdict.Reproduction;
import org.contend.scenario.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A slip in any paper's system makes it fail, at a point where the right system passes. Models are
 * left out wherever they can be, so that the simulation alone must catch it. A right system fails
 * for one seed in a thousand, and each slip moves a figure well beyond its tolerance.
 */
class ChangedPapersTest {

  private record Slip(String paper, String settings, String right, String wrong) {}

  static Stream<Slip> slips() {
    String loose = " models=none run.precision=0.3%";
    String halachmi = "P=10 policy=same-module models=exact-chain";
    String mudge = "m=1 cv=1 models=none";
    Stream<Slip> clocked =
        Stream.of(
            new Slip("boguslavsky-table-1", "N=8 M=8" + loose, "memories: $M", "memories: $M + 1"),
            new Slip("boguslavsky-table-2", "L=4 models=none", "memories: 16", "memories: 13"),
            new Slip("boguslavsky-table-3", "p=0.4 q=0.4" + loose, "p: $p}", "p: $p, min: 1}"),
            new Slip("boguslavsky-table-4", "L=2 models=none", "[1, $L + 1]", "[1, $L + 2]"),
            new Slip(
                "boguslavsky-table-5",
                "cases=[{s1:0.5,s2:0.5,s3:0.5}] models=none run.precision=2%",
                "count: 4}",
                "count: 5}"),
            new Slip("boguslavsky-table-6", "N=4 K=8" + loose, "fifo", "random"),
            new Slip(
                "boguslavsky-figure-3",
                "transient.replications=2e4 models=none",
                "processors: 10",
                "processors: 11"),
            new Slip("boguslavsky-part-2", "N=16 models=none", "memories: $N", "memories: $N + 1"),
            new Slip("halachmi-table-1", halachmi, "count: 4,", "count: 3,"),
            new Slip("halachmi-figure-2", halachmi, "count: 4,", "count: 3,"),
            new Slip("markov-notes-examples", "cases=[{p:3,m:4}]", "count: $m,", "count: $m + 1,"),
            new Slip("markov-notes-table-4", "p=4", "count: 4,", "count: 5,"),
            new Slip("mudge-figures-4-6", mudge, "min: 1", "min: 0"),
            new Slip("mudge-figures-7-8", mudge, "count: 8", "count: 9"));
    Stream<Slip> arbiters =
        Stream.of("fifo", "round-robin", "least-recently-granted", "fixed-priority")
            .map(
                arbiter ->
                    new Slip(
                        "mudge-general-case",
                        "cases=[{skew:0}] models=none run.precision=1%",
                        "random",
                        arbiter));
    Stream<Slip> buses =
        Stream.of("a", "b", "c", "d")
            .map(
                panel ->
                    new Slip(
                        "nogami-sumida-figure-7" + panel,
                        "cases=[{rho:0.95,rate:%s}] models=none".formatted(highestRate(panel)),
                        "service: 1}",
                        "service: 1.1}"));
    return Stream.of(clocked, arbiters, buses).flatMap(slips -> slips);
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipIsCaught(Slip slip) {
    String text = BundledScenario.find(slip.paper()).orElseThrow().text();
    Reproduction right = reproduce(text, slip.settings());
    Reproduction wrong = reproduce(text.replace(slip.right(), slip.wrong()), slip.settings());

    assertThat(right.passed()).isTrue();
    assertThat(right.count(Verdict.AGREES)).isPositive();
    assertThat(wrong.passed()).isFalse();
  }

  @Test
  void everyPaperHasASlipAndNoneHasAnUnpinnedDifference() {
    for (BundledScenario paper : BundledScenario.in("papers")) {
      assertThat(slips().map(Slip::paper)).contains(paper.name());
      assertThat(Scenarios.load(paper.text()).warnings()).isEmpty();
    }
  }

  private static Object highestRate(String panel) {
    String text = BundledScenario.find("nogami-sumida-figure-7" + panel).orElseThrow().text();
    return Scenarios.load(text).points().get(9).variables().get("rate");
  }

  private static Reproduction reproduce(String text, String settings) {
    String[] overrides =
        Stream.of(settings.split(" ")).map(each -> each.replace(":", ": ")).toArray(String[]::new);
    Scenario scenario = Scenarios.load(text, overrides);
    return Runner.simulating().run(scenario).published().orElseThrow();
  }
}
