package org.contend.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.cli.report.Reports.BRIEFLY;

import java.io.IOException;
import org.contend.scenario.results.Results;
import org.junit.jupiter.api.Test;

/** Nothing on the page is cut off, hidden or said many times over. */
class ReportLegibilityIT extends InBrowser {

  @Test
  void aWideTableIsCutIntoPiecesThatKeepEveryModel() throws IOException {
    Results results =
        Reports.simulated(
            """
            sweep: {N: [2, 4, 8], policy: [same-module, random]}
            processors: {count: $N, think: {type: geometric, p: 0.5}}
            memories: 4
            resubmission: $policy
            compare: {variable: policy, baseline: same-module}\
            """
                + BRIEFLY);

    browser.open(results, NARROW);
    assertThat(browser.texts("#sweep table")).as("a phone scrolls instead").hasSize(1);
    // The installed fonts decide how wide the table is, so the type is scaled to a known width.
    browser.run(
        """
        const width = document.querySelector("#sweep table").offsetWidth;
        document.documentElement.style.fontSize = `${100 * arguments[0] / width}%`;
        """,
        1.25 * WIDE);

    browser.resize(WIDE);
    browser.await(() -> browser.texts("#sweep table").size() > 1);

    assertThat(browser.clipped()).isEmpty();
    assertThat(browser.texts("#sweep table")).allMatch(text -> text.contains("policy"));
    assertThat(String.join(" ", browser.texts("#sweep th")))
        .contains(results.points().get(0).models().keySet());
    assertThat(browser.texts("h1, h2, h3, p, figcaption, dl, th"))
        .noneMatch(text -> text.contains("$"));

    browser.resize(NARROW);
    browser.await(() -> browser.texts("#sweep table").size() == 1);
  }

  @Test
  void modelsThatAgreeShareALineAndAColumn() throws IOException {
    browser.open(
        Reports.solved(
            """
            sweep: {N: [2, 4, 8]}
            processors: $N
            memories: 4
            models: [boguslavsky, boguslavsky-tabulated, strecker]
            """),
        WIDE);

    assertThat(browser.texts("#curves .legend button"))
        .containsExactly("boguslavsky ≈ boguslavsky-tabulated", "strecker");
    assertThat(browser.texts("#sweep th small")).singleElement().asString().endsWith("tabulated");
  }

  @Test
  void aCurveThatRunsAlongAnotherLetsItShow() throws IOException {
    browser.open(
        Reports.solved(
            """
            sweep: {N: [1, 2, 4, 8], M: [2, 4]}
            processors: $N
            memories: $M
            models: [bounds]
            """),
        WIDE);

    // Both bounds are N up to N = 2.
    assertThat(
            browser.strings(
                """
                const chart = echarts.getInstanceByDom(document.querySelector("#curves .plot"));
                return chart.getOption().series.map(({lineStyle}) => lineStyle.type === "solid");
                """))
        .containsExactly("true", "false");
  }

  /** Chance alone would draw one of the four charts for about one seed in a hundred. */
  @Test
  void equalBarsAreOneSentence() throws IOException {
    browser.open(
        Reports.simulated("processors: 4\nmemories: 4\nrun: {cycles: 2000, replications: 32}"),
        WIDE);

    assertThat(browser.figures()).noneMatch(id -> id.contains("-by-"));
    // Bhandarkar (1975) gives 2.6210 busy modules of 4.
    assertThat(browser.find("#point").getText())
        .containsPattern("each of the 4 modules has a memory utilization of about 65\\.\\d%");
  }

  @Test
  void groupsStandSideBySideAndKeepTheirChart() throws IOException {
    browser.open(
        Reports.simulated(
            "processors: [{name: cpu, count: 2}, {name: dma, count: 2, think: 3}]\nmemories: 2"
                + BRIEFLY),
        WIDE);

    assertThat(browser.texts("[aria-label='The groups side by side'] td:first-child"))
        .containsExactly("processors cpu", "processors dma");
    assertThat(browser.figures()).contains("throughput-by-processor");
  }

  @Test
  void aHotModuleKeepsItsChart() throws IOException {
    browser.open(
        Reports.simulated(
            "processors: {count: 4, access: {type: hot-spot, fraction: 0.1}}\nmemories: 4"
                + BRIEFLY),
        WIDE);

    assertThat(browser.figures())
        .contains("memory-utilization-by-module", "queue-length-by-module");
  }
}
