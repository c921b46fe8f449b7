package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contend.scenario.Loading.SMALLEST;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.problem;
import static org.contend.scenario.Loading.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A fault is told once, with its place, its key and its cause. */
class WrongFilesTest {

  @ParameterizedTest
  @CsvFileSource(resources = "wrong-files.txt", delimiter = '|', quoteCharacter = '`')
  void oneFault(String text, String place, String cause) {
    assertThat(problem(lines(text))).startsWith("a.yaml:" + place).contains(cause);
  }

  @Test
  void allProblemsComeAtOnceInTheOrderOfTheFile() {
    String text =
        """
        processors:
          count: 4.5
          think: {type: table, values: [1, 2], probabilities: [0.5, 0.6]}
        memories:
          count: 4
          service: 0
          arbiter: round-robbin
        interconect: crossbar
        run: {confidence: 95, seed: $s}
        """;
    assertThat(problems(text))
        .containsExactly(
            "a.yaml:2:10: processors.count: must be a whole number, not 4.5",
            "a.yaml:3:55: processors.think.probabilities: the probabilities sum to 1.1, not to 1",
            "a.yaml:6:12: memories.service: a service takes at least 1 cycle, and this one can be"
                + " 0",
            "a.yaml:7:12: memories.arbiter: unknown arbiter \"round-robbin\". Did you mean"
                + " \"round-robin\"?",
            "a.yaml:8:1: interconect: unknown key \"interconect\". Did you mean \"interconnect\"?",
            "a.yaml:9:19: run.confidence: must be at least 50% and below 100%, such as 95%",
            "a.yaml:9:29: run.seed: the variable $s is not defined under sweep or cases");
  }

  @Test
  void aFaultOfSomePointsIsToldOnceWithTheFirstOfThem() {
    assertThat(problem(lines("sweep: {N: {from: 2, to: 2000}}; processors: $N; memories: $N / 2")))
        .isEqualTo(
            "a.yaml:3:11: memories.count: must be a whole number, not 1.5 (when N = 3, and at 998"
                + " more points)");
  }

  @Test
  void theLastPointIsCheckedToo() {
    assertThat(problem(lines("sweep: {N: {from: 1, to: 500}}; processors: 500 - $N; memories: 1")))
        .endsWith("must be at least 1, not 0 (when N = 500)");
  }

  @Test
  void tabIndentationIsNamed() {
    assertThat(problem("processors:\n\tcount: 4\nmemories: 4"))
        .isEqualTo("a.yaml:2:1: this line is indented with a tab: YAML indents with spaces");
    assertThat(problem("processors:\n  count: 4\n\tthink: 1\nmemories: 4"))
        .contains(":3:1: this line is indented with a tab");
  }

  @Test
  void whatIsNoScenario() {
    assertThat(problem("")).startsWith("a.yaml: a scenario is a map of keys").endsWith("is empty");
    assertThat(problem("```yaml\n" + SMALLEST + "```"))
        .startsWith("a.yaml:1:1: this is a Markdown fence");
    assertThat(problem("PK\3\4 zipped")).startsWith("a.yaml:1:3: the control character U+0003");
  }

  @Test
  void aFilesTextCannotBreakAMessage() {
    assertThat(problem(SMALLEST + "timing: \"a\\nb\\e[2J\"")).contains("\"a b [2J\"");
  }

  @Test
  void filesThatCannotBeRead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("buses.yaml"), SMALLEST);
    assertThatThrownBy(() -> ScenarioLoader.standard().load(folder.resolve("busses.yaml")))
        .isInstanceOf(ScenarioException.class)
        .hasMessageEndingWith("no such file. Did you mean " + folder.resolve("buses.yaml") + "?");
    assertThatThrownBy(() -> ScenarioLoader.standard().load(folder))
        .hasMessageContaining("is a folder");
  }
}
