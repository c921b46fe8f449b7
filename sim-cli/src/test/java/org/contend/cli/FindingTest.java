package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contend.cli.format.Page;
import org.contend.cli.format.Screen;
import org.contend.cli.view.StoredScenario;
import org.contend.scenario.BundledScenario;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sentences that results open with. */
class FindingTest {
  private static final String SHORT = " --set run.cycles=4000 --set run.replications=4";
  private static final Pattern IDEAL =
      Pattern.compile("Throughput is ([\\d.]+).*? of the ([\\d.]+) there would be");

  /**
   * A processor that is alone, on modules with ports to spare, meets no conflict. So its simulated
   * throughput is the ideal one. The runs' standard error is below 0.7%, and so the allowance of 3%
   * fails by chance less than once in 1,000.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "processors: {count: 1, rate: 0.5}, memories: {count: 2, service: 2, latency: 3}",
        "processors: {count: 1, think: 2, fork: 3}, memories: {count: 2, ports: 3, latency: 2}",
        "processors: {count: 1, think: 1, outstanding: 2}, memories: {count: 2, latency: 6}",
        "processors: {count: 1, rate: 0.6, outstanding: 2}, memories: {count: 2, latency: 5}",
        "processors: {count: 1, rate: 0.5, outstanding: 3, fork: 2, port: queued}, memories:"
            + " {count: 2, service: 2, ports: 6, latency: 6}",
        "processors: {count: 1, think: {type: uniform, min: 1, max: 3}, outstanding: 3}, memories:"
            + " {count: 2, latency: 4}",
        "processors: {count: 1, access: {type: hot-spot, fraction: 0.5}}, memories: [1, {count: 3,"
            + " latency: 2}]",
        "processors: {count: 1, access: {type: weights, weights: [1, 3]}, latency: [4, 1]},"
            + " memories: [1, 1]",
        "processors: 1, memories: 8, interconnect: {type: butterfly, buffer: 1, hop: 2, credit: 1}",
        "processors: {count: 1, outstanding: 3}, memories: 8, interconnect: {type: butterfly,"
            + " buffer: 3, hop: 2, credit: 1}",
        "timing: asynchronous, processors: {count: 1, think: 0.5, outstanding: 2}, memories:"
            + " {count: 1, ports: 2, latency: 2}"
      })
  void withoutConflictsIsWhatAProcessorDoesAlone(String system) {
    Matcher found =
        IDEAL.matcher(Outcome.of("{" + system + ", models: none}", "run -" + SHORT).prose());

    assertThat(found.find()).isTrue();
    assertThat(Double.parseDouble(found.group(2)))
        .isCloseTo(Double.parseDouble(found.group(1)), withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "processors: {count: 1, fork: 2}, memories: {count: 2, service: {type: geometric, mean:"
            + " 2}}",
        "processors: {count: 1, fork: 4, broadcast: true, access: {type: stride, bytes: 2}},"
            + " memories: 4",
        "processors: {count: 1, outstanding: 4}, memories: 8, interconnect: {type: butterfly,"
            + " buffer: 1, credit: 3}",
        "processors: {count: 1, access: {type: favourite, probability: 0.9}}, memories: [1, {count:"
            + " 1, service: 5}]"
      })
  void whereItIsNotKnownItIsLeftOut(String system) {
    assertThat(Outcome.of("{" + system + ", models: none}", "run -" + SHORT).prose())
        .contains("Throughput is")
        .doesNotContain("without conflicts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          processors: 8, memories: 8, interconnect: {type: buses, count: 2} | The buses are the limit: they are busy 100%
          processors: 16, memories: 2 | The modules are the limit
          processors: 8, memories: [4, {name: slow, count: 1, service: 9}] | The group slow is the limit
          processors: {count: 8, access: {type: hot-spot, fraction: 0.5, module: 3}}, memories: 8 | Module 3 is the limit
          processors: {count: 8, access: {type: hot-spot, fraction: 0.5}}, memories: {count: 8, ports: 2}, interconnect: butterfly | The link to module 0 is the limit
          processors: 8, memories: 8, interconnect: butterfly | Stage 1 of the network blocks most
          processors: 1, memories: 1 | No request waits. metric
          """)
  void theLimitIsNamed(String system, String sentence) {
    assertThat(Outcome.of("{" + system + ", models: none}", "run -" + SHORT).prose())
        .contains(sentence);
  }

  /** Two processors that do not think lose a quarter of the bids at their one switch. */
  @Test
  void aPointGoesByTheVariablesThatTellItApart() {
    String scenario =
        "{cases: [{size: small, M: 2}, {size: large, M: 4}], sweep: {N: [2, 4]}, processors: $N,"
            + " memories: $M, models: [exact-chain]}";

    assertThat(Outcome.of(scenario, "solve -").prose())
        .contains("from 1.5 requests a cycle (size = small, N = 2) to 2.62 (size = large, N = 4)");
  }

  @Test
  void stagesAreInEveryFormatAndCanBeRequired() {
    String network = " --resubmission discard --set interconnect=butterfly" + SHORT;
    assertThat(Outcome.of("", "run -N 2 -M 2" + network).table())
        .contains("2 modules (service 1), butterfly")
        .containsPattern("(?s)Stages of the network.*\n1 0\\.2[45]");
    assertThat(Outcome.of("", "run -N 2 -M 2 -f latex" + network).text()).contains("bids\\_lost");
    assertThat(Outcome.of("", "run -N 2 -M 2 -f csv" + network).text())
        .containsPattern(",simulation,bids_lost,0\\.2[45].*,stage,,,1,,\n");
    assertThat(Outcome.of("", "run -N 2,4 -M $N -m bids_lost" + network).table())
        .containsPattern("\n2 1 0.*\n4 1 0.*\n4 2 0");
    assertThat(Outcome.of("", "size -N 4 -M 2,4,8 -r bids_lost<=0.3" + network).prose())
        .contains("Choice: M = 4");
    assertThat(Outcome.of("", "size -N 4 -M 2,4 -r stage-3.bids_lost<=0.3" + network).refusal())
        .contains("there is no stage 3");
  }

  @Test
  void aPublishedFigureCanBeThatOfAStage() {
    String scenario =
        "{processors: 2, memories: 2, interconnect: butterfly, resubmission: discard, published:"
            + " {source: By hand, figures: [{metric: bids_lost, group: stage-1, value: 0.250}]}}";
    assertThat(Outcome.of(scenario, "run - -f csv" + SHORT).text())
        .containsPattern(",published,bids_lost,0.25.*,agrees,stage,,,1,,\n");
    assertThat(Outcome.of(scenario.replace("group: stage-1,", ""), "check -").refusal())
        .contains("name one, such as stage-1");
  }

  /** The forecast that Strecker's formula is poor comes true for 4 by 4, and not for 2 by 1. */
  @Test
  void noNoteContradictsItsFigure() {
    String strecker = " --set models=strecker" + SHORT;
    assertThat(Outcome.of("", "solve -N 2 -M 1" + strecker).prose()).contains("Known to be poor");
    assertThat(Outcome.of("", "run -N 2 -M 1 --details" + strecker).prose()).doesNotContain("poor");
    assertThat(Outcome.of("", "run -N 4 -M 4" + strecker).prose()).contains("Known to be poor");
  }

  @Test
  void noBundledScenarioShowsARawVariable() {
    for (BundledScenario bundled : BundledScenario.all()) {
      StringWriter text = new StringWriter();
      Scenario scenario = ScenarioLoader.standard().load(bundled.path());
      Page page = Page.terminal(new PrintWriter(text), new Screen(StandardCharsets.UTF_8, false));
      StoredScenario.of(scenario.tree()).writeSystem(page);
      StoredScenario.of(scenario.tree(), scenario.points().get(0).variables()).writeSystem(page);

      assertThat(text.toString()).as(bundled.id()).contains("processor").doesNotContain("$");
    }
  }
}
