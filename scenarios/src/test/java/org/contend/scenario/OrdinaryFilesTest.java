package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.scenario.Loading.lines;
import static org.contend.scenario.Loading.load;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.contend.scenario.document.Position;
import org.contend.scenario.document.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is saved or spelled, it resolves to the same tree. */
class OrdinaryFilesTest {
  private static final String CLEAN =
      """
      name: Café
      sweep:
        policy: [same-module, random]
        N: [4, 10]
      processors:
        count: $N
        think: {type: geometric, p: 0.25}
        access: {type: favourite, probability: 0.5}
      memories: {count: 2 * $N, arbiter: round-robin}
      resubmission: $policy
      run: {max_requests: 1000000}
      """;

  private static final Map<String, Object> TREE = load(CLEAN).tree();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void encodings(String charset, boolean marked) {
    String text = (marked ? Character.toString(0xfeff) : "") + CLEAN.replace("\n", "\r\n").strip();
    byte[] bytes = text.getBytes(Charset.forName(charset));
    Scenario scenario = ScenarioLoader.standard().load(bytes, "A.YAML");
    assertThat(scenario.tree()).isEqualTo(TREE);
    assertThat(scenario.warnings())
        .extracting(Problem::position)
        .isEqualTo(charset.startsWith("UTF") ? List.of() : List.of(new Position("A.YAML", 1, 10)));
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfUtf8() {
    byte[] bytes = (Loading.SMALLEST + "name: Größe\n# ?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    Scenario scenario = ScenarioLoader.standard().load(bytes, "a.yaml");
    assertThat(scenario.name()).isEqualTo("Größe");
    assertThat(scenario.warnings())
        .singleElement()
        .asString()
        .startsWith("a.yaml:4:3: this byte is not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1000000           | 1e6
          1000000           | 1_000_000
          1000000           | "1000000"
          1000000           | 10^6
          [4, 10]           | [4.0, 010]
          [4, 10]           | [4,10,]
          [4, 10]           | ['4', 2*5]
          0.25              | 25%
          0.25              | 1/4
          0.25              | .25
          favourite         | Favorite
          favourite         | ｆａｖｏｕｒｉｔｅ
          same-module       | Same Module
          round-robin       | ROUND_ROBIN
          max_requests      | Max-Requests
          max_requests      | max requests
          processors        | PROCESSORS
          2 * $N            | 2.0*$n
          $policy           | "${Policy}"
          {type: geometric, p: 0.25} | {p:0.25,type:geometric}
          {type: geometric, p: 0.25} | {Type: geometric, p: 0.25, min: 0, mean: }
          arbiter: round-robin       | arbiter: {type: round-robin}, service: null, name: ~
          `run: `                    | `transient:; models:; cases: []; run:\t`
          `name: `                   | `---; # a comment; format: 1; name: `
          1000000}                   | 1000000}; ---; # nothing more
          """)
  void spellings(String clean, String variant) {
    assertThat(CLEAN).contains(clean);
    Scenario scenario = load(CLEAN.replace(clean, variant.replace("; ", "\n")));
    assertThat(scenario.tree().toString()).isEqualTo(TREE.toString());
    assertThat(scenario.points().get(3).canonicalText())
        .isEqualTo(load(CLEAN).points().get(3).canonicalText());
  }

  @Test
  void jsonWithTabsCommentsAndTrailingCommas() {
    String json =
        """
        // A comment before it.
        {
        \t"$schema": "https://example.org/scenario.schema.json", /* "name": "no",
        \t   still a comment */ "name":"Caf\\u00e9",
        \t"sweep": {"policy": ["same-module", "random",], "N": [4, 1e1]}, // it's "fine"
        \t"processors": {"count": "$N", "think": {"type": "geometric", "p": 0.25},
        \t\t"access": {"type": "favourite", "probability": "1\\/2"}},
        \t"memories": {"count": "2 * $N", "arbiter": "round-robin"},
        \t"resubmission": "$policy",
        \t"run": {"max_requests": 1000000},
        }\
        """;
    assertThat(load(json).tree()).isEqualTo(TREE);
    assertThat(Loading.problem(json.replace("round-robin", "rr")))
        .startsWith("a.yaml:8:45: memories.arbiter:");
  }

  @Test
  void commentMarksInsideUnquotedFlowTextAreText() {
    String yaml =
        "{name: see https://example.org/a//b or runs/*.gz, processors: 1/*x*/, memories: 1//y\n}";
    assertThat(load(yaml).name()).isEqualTo("see https://example.org/a//b or runs/*.gz");
  }

  @Test
  void jsonMayBreakALineBeforeAColon() {
    String json = "{\"name\"\n:\"a\", \"processors\" // N\n\n : 1, \"memories\"\n: 1}";
    assertThat(load(json).name()).isEqualTo("a");
    assertThat(Loading.problem(json.replace(": 1}", ": -1}"))).contains(":5:3: ");
  }

  @Test
  void commentMarksInsideJsonStringsAreText() {
    String json = "{\"name\": \"a \\\" // b /* c */ #d\", \"processors\": 1, \"memories\": 1}";
    assertThat(load(json).name()).isEqualTo("a \" // b /* c */ #d");
  }

  @Test
  void anchorsAliasesAndMergeKeys() {
    String shared =
        """
        x-slow: &slow {think: 9, fork: 2}
        processors:
          - &core {count: &n 4, think: &t {type: geometric, p: 0.5}}
          - {Count: 1, <<: [*slow, *core]}
          - {count: *n, think: *t}
        memories: *n
        """;
    String writtenOut =
        """
        processors:
          - {count: 4, think: {type: geometric, p: 0.5}}
          - {count: 1, think: 9, fork: 2}
          - {count: 4, think: {type: geometric, p: 0.5}}
        memories: 4
        """;
    assertThat(load(shared).tree()).isEqualTo(load(writtenOut).tree());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$N",
        "{count: $N}",
        "[$N]",
        "[{name: cpu, count: $N, think: [0], access: uniform}]"
      })
  void shorthand(String processors) {
    assertThat(
            load(lines("sweep: {N: 4}; memories: 4; processors: " + processors))
                .tree()
                .get("processors"))
        .isEqualTo(
            List.of(
                Map.of(
                    "name", "cpu", "count", "$N", "think", 0L, "access", "uniform", "fork", 1L)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void locales(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(
              load(CLEAN.replace("resubmission", "RESUBMISSION").replace("0.25", "'MIN(0.25, 1)'"))
                  .tree())
          .isEqualTo(TREE);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aScenarioWithoutANameTakesItsFiles(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("my bus.v2.YML"), Loading.SMALLEST);
    assertThat(ScenarioLoader.standard().load(file).name()).isEqualTo("my bus.v2");
  }

  @Test
  void aMapsOwnKeyOverridesAMergedOneInAnySpelling() {
    String merged =
        """
        x-base: &base {type: geometric, mean: 2}
        processors: {count: 4, think: {<<: *base, Type: poisson}}
        memories: 4
        """;
    String plain = "processors: {count: 4, think: {type: poisson, mean: 2}}\nmemories: 4";
    assertThat(Loading.point(merged).tree()).isEqualTo(Loading.point(plain).tree());
  }
}
