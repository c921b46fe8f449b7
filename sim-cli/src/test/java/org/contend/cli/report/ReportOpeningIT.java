package org.contend.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.cli.report.Reports.BRIEFLY;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.contend.cli.Main;
import org.contend.cli.view.finding.Finding;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The first screen of a report holds the finding and the chart that shows it. */
class ReportOpeningIT extends InBrowser {
  @Test
  void oneSystemOpensOnTheFindingOfTheTerminal() throws IOException {
    Results results = Reports.simulated("processors: 4\nmemories: 4" + BRIEFLY);

    browser.open(results, WIDE);

    assertThat(browser.find("#finding").getText())
        .startsWith("Throughput is 2.6")
        .isEqualTo(String.join(" ", Finding.of(results).sentences()));
    assertThat(browser.figures()).startsWith("estimates", "waits", "diagram");
    assertThat(browser.bottomOf("#estimates")).isLessThan(Browser.HEIGHT);
  }

  @Test
  void aSweepOpensOnBothMetricsOfItsFinding() throws IOException {
    browser.open(Reports.solved("sweep: {N: [2, 3, 4]}\nprocessors: $N\nmemories: 4"), WIDE);

    assertThat(browser.find("#finding").getText()).contains("throughput", "wait");
    assertThat(browser.texts("#opening figcaption b"))
        .containsExactly("Throughput against N.", "Wait against N.");
  }

  @Test
  void namedCasesRunAlongTheirNames() throws IOException {
    browser.open(
        Reports.solved(
            "cases: [{N: 2, size: small}, {N: 8, size: large}]\nprocessors: $N\nmemories: 4"),
        WIDE);

    assertThat(browser.find("#curves figcaption").getText())
        .startsWith("Throughput against size.")
        .contains("The points also differ in N.");
  }

  @Test
  void aComparisonOpensOnTheDifferenceInWait() throws IOException {
    browser.open(
        Reports.simulated(
            """
            sweep: {N: [4, 8], policy: [same-module, random]}
            processors: $N
            memories: 4
            resubmission: $policy
            compare: {variable: policy, baseline: same-module}
            models: none\
            """
                + BRIEFLY),
        WIDE);

    assertThat(browser.texts("#opening figcaption b"))
        .containsExactly("Wait against N.", "Difference in wait from policy = same-module.");
    browser.pointAt("differences", 1).perform();
    browser.await(() -> !browser.texts(".tip").isEmpty());
    assertThat(browser.texts(".tip div"))
        .anyMatch(text -> text.matches(".*\\(−[\\d.]+% ± [\\d.]+\\)"));

    browser.choose("#select-shade", "paired difference");
    browser.pointAt("heat-map", 0).perform();
    browser.await(
        () -> browser.texts(".tip div").stream().anyMatch(tip -> tip.matches("paired.*% ± .*")));
  }

  @Test
  void aSizingOpensOnItsRequirementAgainstTheCost(@TempDir Path out) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    String size =
        "size;sizing;--require;wait <= 0.5;--minimize;$M + 4 * $B;--set;run.precision=5%;--out;";
    assertThat(Main.run((size + out).split(";"), nowhere, nowhere)).isZero();

    browser.open(ResultsJson.read(out.resolve("results.json")), WIDE);

    assertThat(browser.texts("#opening figcaption b")).containsExactly("Wait against cost.");
    assertThat(browser.texts("#opening .legend button")).contains("limit", "misses", "chosen");
    assertThat(browser.texts("#sweep figure")).isNotEmpty();
  }

  @Test
  void aPaperOpensOnItsOwnModelAndNotOnTheExactOne() throws IOException {
    browser.open(Reports.paper("boguslavsky-table-1"), WIDE);

    assertThat(browser.texts("#opening figcaption b"))
        .containsExactly("Throughput against N.", "Error of boguslavsky in throughput.");
    assertThat(browser.find("#finding").getText())
        .matches("\\d+ of 108 printed numbers agree.* boguslavsky .* at N = 2, M = 2\\.");
    assertThat(browser.bottomOf("#errors")).isLessThan(Browser.HEIGHT);
  }

  @Test
  void theAuditOfAPaperIsFoldedAndFitsThePageOnceOpened() throws IOException {
    browser.open(Reports.paper("nogami-sumida-figure-7b"), 800);
    assertThat(browser.find("#published details table").isDisplayed()).isFalse();

    browser.find("#published summary").sendKeys(Keys.ENTER);

    assertThat(browser.find("#published details table").isDisplayed()).isTrue();
    browser.await(() -> browser.clipped().isEmpty());
  }

  @Test
  void aPaperOpensOnItsOwnMetric() throws IOException {
    browser.open(Reports.paper("mudge-general-case"), WIDE);

    assertThat(browser.chosen("#select-metric")).isEqualTo("bandwidth");
    assertThat(browser.texts("#curves .legend button")).contains("semi-markov");
  }

  @Test
  void aPaperAboutGroupsShowsTheOneThatItsModelMisses() throws IOException {
    browser.open(Reports.paper("nogami-sumida-figure-7d"), WIDE);

    assertThat(browser.find("#finding").getText())
        .containsPattern("nogami-sumida in the wait of group-2 is .[12]\\d\\.\\d%");
    assertThat(browser.texts("#errors figcaption b"))
        .containsExactly("Error of nogami-sumida in wait.");
    assertThat(browser.texts("#errors .legend button")).contains("group-1", "group-2");
    assertThat(browser.chosen("#sweep-place")).isEqualTo("processors group-2");
  }

  @Test
  void theErrorOfAnExactModelIsASentenceAndNotAChartOfNoise() throws IOException {
    browser.open(
        Reports.simulated(
            "sweep: {N: [2, 3, 4]}\nprocessors: $N\nmemories: 4\nmodels: [exact-chain]" + BRIEFLY),
        WIDE);

    assertThat(browser.figures()).contains("curves").doesNotContain("errors");
    assertThat(browser.find("#sweep").getText()).contains("exact-chain, which is exact here");
  }
}
