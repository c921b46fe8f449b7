package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contend.cli.format.Numbers;
import org.contend.core.metric.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;

class ExportsTest {
  private static final String SWEEP =
      "{name: first, sweep: {value: [2, 3]}, processors: [{name: a, count: $value}, {name: b,"
          + " count: 1}], memories: [{name: x, count: 1}, {name: y, count: 2}], run: {cycles:"
          + " 1000}}";

  private static final String HOSTILE =
      """
      name: '=HYPERLINK("x") <script>'
      description: "\\e[2J \\\\input{secret} | *loud*"
      cases: [{label: '@SUM(1) | 50%'}, {label: '-\\x &'}]
      processors: [{name: '+cmd', count: 1}, {name: b, count: 1}]
      memories: 2
      run: {cycles: 1000}
      """;

  @TempDir Path folder;

  @Test
  void csvTellsEveryRowFromEveryOther() {
    List<Map<String, String>> rows = csv(Outcome.of(SWEEP, "run - --format csv --details").text());
    List<String> identity =
        List.of(
            "point",
            "source",
            "metric",
            "scope",
            "processor_group",
            "memory_group",
            "index",
            "cycle");
    assertThat(rows.stream().map(row -> identity.stream().map(row::get).toList()))
        .doesNotHaveDuplicates();
    assertThat(column(rows, "scope"))
        .containsOnly("system", "processor_group", "memory_group", "pair", "processor", "module");
    assertThat(column(rows, "variable.value")).containsOnly("2", "3");
  }

  @Test
  void csvHasTheFiguresOfTheJson() {
    JsonNode point = json(Outcome.of(SWEEP, "run - --format json").text()).at("/points/0");
    Map<String, String> first = csv(Outcome.of(SWEEP, "run - --format csv").text()).get(0);
    assertThat(first)
        .containsEntry("source", "simulation")
        .containsEntry("value", point.at("/simulation/metrics/throughput/mean").asString())
        .containsEntry(
            "half_width", point.at("/simulation/metrics/throughput/half_width").asString());
  }

  @Test
  void csvOfAPlainSystemHasOneRowForEachSourceAndMetric() {
    List<Map<String, String>> rows =
        csv(Outcome.of("{processors: 2, memories: 2, run: {cycles: 1000}}", "run - -f csv").text());
    assertThat(rows.stream().map(row -> row.get("source") + row.get("metric")))
        .doesNotHaveDuplicates()
        .contains("streckerwait");
  }

  @Test
  void csvNumbersTheCyclesOfATransient() {
    String text =
        Outcome.of(
                "{processors: 2, memories: 2, transient: {cycles: 3, replications: 64}}",
                "run - -f csv")
            .text();
    assertThat(column(csv(text), "cycle")).containsOnly("0", "1", "2");
  }

  @Test
  void severalFilesMakeOneDocumentAndAFolderEach() throws IOException {
    Path second =
        Files.writeString(
            folder.resolve("second.yaml"), "{sweep: {M: [2]}, processors: 2, memories: $M}");
    JsonNode both = json(Outcome.of(SWEEP, "solve -f json -", second, "--out", folder).text());
    assertThat(both.get(0)).isEqualTo(json(Files.readString(folder.resolve("stdin/results.json"))));
    assertThat(both.get(1))
        .isEqualTo(json(Files.readString(folder.resolve("second/results.json"))));
    assertThat(json(Outcome.of("", "report -f json", folder).text()))
        .containsExactly(both.get(1), both.get(0));

    List<Map<String, String>> rows = csv(Outcome.of(SWEEP, "solve -f csv -", second).text());
    assertThat(rows.stream().map(row -> row.get("scenario") + ":" + row.get("M")))
        .containsOnly("first:", "second:2");
  }

  @Test
  void reportRebuildsTheFilesAndPrintsTheSameTables() throws IOException {
    String tables = Outcome.of(SWEEP, "run - --out", folder).text();
    String csv = Files.readString(folder.resolve("results.csv"));
    Files.delete(folder.resolve("results.csv"));
    Files.delete(folder.resolve("report.html"));
    assertThat(Outcome.of("", "report", folder).text()).isEqualTo(tables);
    assertThat(folder.resolve("results.csv")).hasContent(csv);
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(Outcome.of(SWEEP, "run - --out", folder).err()).contains("2 reused");
  }

  @Test
  void reportRefusesAGroupThatTheResultsLack() {
    Outcome.of(SWEEP, "run - --out", folder).text();

    assertThat(Outcome.of("", "report --group y", folder).text()).contains("The group y");
    assertThat(Outcome.of("", "report --group z", folder).refusal())
        .contains("Its groups are a, b, x, y");
  }

  @Test
  void namesAreNoFormulasInCsv() {
    List<Map<String, String>> rows = csv(Outcome.of(HOSTILE, "run - -f csv").text());
    assertThat(column(rows, "scenario")).containsOnly("'=HYPERLINK(\"x\") <script>");
    assertThat(column(rows, "label")).containsOnly("'@SUM(1) | 50%", "'-\\x &");
    assertThat(column(rows, "processor_group")).containsOnly("", "'+cmd", "b");
  }

  @Test
  void noFormulaAppearsWhereASpreadsheetSplitsAtSemicolons() {
    String scenario = "{name: 'a;=1+1; \"@b;c', processors: 1, memories: 1}";
    String text = Outcome.of(scenario, "solve - -f csv").text();
    assertThat(column(csv(text), "scenario")).containsOnly("a;'=1+1;' \"@b;c");
  }

  @Test
  void namesAreNoMarkupInTables() {
    assertThat(Outcome.of(HOSTILE, "run -").text()).contains("\\u001b[2J").doesNotContain("\033");
    assertThat(Outcome.of(HOSTILE, "run - -f markdown").text())
        .contains("\\<script\\>", "\\*loud\\*", "| \\@SUM(1) \\| 50% |");
    assertThat(Outcome.of(HOSTILE, "run - -f latex").text())
        .contains("50\\% &", "x \\& &")
        .doesNotContain("\\input");
    assertThat(
            json(Outcome.of(HOSTILE, "run - -f json").text())
                .at("/scenario/description")
                .asString())
        .startsWith("\033[2J");
  }

  private static Stream<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream().map(row -> row.get(name));
  }

  private static List<Map<String, String>> csv(String text) {
    return CsvMapper.shared()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(text)
        .readAll();
  }

  private static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  @Test
  void everyFormatGivesAChangeInPercentItsOwnInterval() {
    String scenario =
        """
        sweep: {policy: [same-module, random]}
        processors: {count: 4, think: {type: geometric, mean: 20}}
        memories: {count: 4, service: {type: geometric, mean: 10}}
        resubmission: $policy
        compare: {variable: policy, baseline: random}
        models: none
        run: {precision: 1%}
        """;
    JsonNode change =
        json(Outcome.of(scenario, "run - --format json").text())
            .at("/points/0/difference/metrics/wait");
    double halfWidth = change.get("percent_half_width").asDouble();
    String[] shown =
        Numbers.estimate(new Estimate(change.get("percent").asDouble(), halfWidth)).split(" ± ");

    assertThat(csv(Outcome.of(scenario, "run - --format csv").text()))
        .filteredOn(row -> row.get("source").equals("difference"))
        .filteredOn(row -> row.get("metric").equals("wait"))
        .map(row -> Double.valueOf(row.get("percent_half_width")))
        .containsExactly(halfWidth);
    for (String options : List.of("", " --details", " --format markdown", " --format latex")) {
      assertThat(Outcome.of(scenario, "run -" + options).text())
          .containsPattern("\\+\\$?" + shown[0] + "[^%\\d]+" + shown[1] + "\\b");
    }
    assertThat(Outcome.of(scenario, "run -").prose())
        .contains("raises the mean wait by " + shown[0] + "% ± " + shown[1]);
  }
}
