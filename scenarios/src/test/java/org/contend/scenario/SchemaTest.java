package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.contend.scenario.read.grammar.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the JSON Schema and the manual to the loader. */
class SchemaTest {
  private static final Path DOCS = Path.of(System.getProperty("contend.root"), "docs");
  private static final JsonMapper JSON = new JsonMapper();
  private static final JsonNode TEXT = JSON.readTree(DOCS.resolve("scenario.schema.json"));
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(TEXT);

  @Test
  void theFileFollowsFromTheKeys() throws IOException {
    String text = SchemaFile.text();
    Path written = Files.writeString(Path.of("target/scenario.schema.json"), text);

    assertThat(Files.readString(DOCS.resolve("scenario.schema.json")).equals(text))
        .as("docs/scenario.schema.json is up to date; if not, copy %s", written.toAbsolutePath())
        .isTrue();
  }

  @Test
  void everyKeyHasADescription() {
    for (JsonNode properties : TEXT.findValues("properties")) {
      properties
          .properties()
          .forEach(
              key ->
                  assertThat(key.getValue().path("description").asString("absent"))
                      .as("the text of %s, from Key.about", key.getKey())
                      .isNotEmpty());
    }
  }

  @ParameterizedTest
  @MethodSource("org.contend.scenario.ResolvedTreeTest#bundled")
  void bundledScenariosAndTheirResolvedTreesPass(BundledScenario bundled) {
    assertThat(complaints(yaml(bundled.text().replaceAll("(?m)^\\s*//.*$", "")))).isEmpty();
    assertThat(complaints(ScenarioLoader.standard().load(bundled.path()).tree())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | memories: [2, {count: 2 * 3, service: 6/2, name: null}]
          true  | memories: {count: 2, arbiter: {type: random}}; mapping: xor; transient: 5
          true  | sweep: {t: [poisson]}; memories: {count: 2, service: {type: $t, mean: 2}}
          true  | x-any: 1; memories: 2; run: {cycles: 10, precision: null}
          false | name: no memories
          false | memories: 4.5
          false | memories: 4; colour: red
          false | memories: {count: 4, arbiter: round-robbin}
          false | memories: {count: 4, service: geometric}
          false | memories: {count: 4, service: {type: geometric}}
          false | memories: {count: 4, service: {type: geometric, p: 1, mean: 1}}
          false | memories: 4; interconnect: buses
          false | memories: 4; run: {cycles: 10, precision: 1%}
          false | memories: 4; run: {confidence: 95}
          false | memories: 4; sweep: {N: {from: 1}}
          false | memories: 4; sweep: {N: []}
          false | memories: 4; format: 2
          true  | memories: 4; published: {figures: {metric: wait, claims: {text: a, value: {to: 1}}}}
          false | memories: 4; published: {figures: {metric: wait, claims: {text: a, valeu: {to: 1}}}}
          false | memories: 4; published: {figures: {metric: speed, value: 1}}
          """)
  void bothGiveTheSameVerdict(boolean valid, String rest) {
    String text = Loading.lines("processors: 4; " + rest);
    assertThat(Loading.problems(text).isEmpty()).as("the loader accepts it").isEqualTo(valid);
    assertThat(complaints(yaml(text)).isEmpty()).as("the schema accepts it").isEqualTo(valid);
  }

  @Test
  void theManualNamesEveryTypeAndKey() throws IOException {
    List<String> names = new ArrayList<>();
    TEXT.findValues("properties").forEach(properties -> names.addAll(properties.propertyNames()));
    names.removeAll(definition("run.precision").get("properties").propertyNames());
    Vocabulary.builtIn()
        .families()
        .forEach(family -> family.types().forEach(type -> names.add(type.name())));
    String manual =
        Files.readString(DOCS.resolve("scenarios.md"))
            + Files.readString(DOCS.resolve("published.md"))
            + Files.readString(DOCS.resolve("traces.md"));
    assertThat(names)
        .allMatch(name -> manual.contains("`" + name + "`") || manual.contains("`" + name + ":"));
  }

  private static JsonNode definition(String name) {
    return TEXT.required("$defs").required(name);
  }

  private static Object yaml(String text) {
    return new Load(LoadSettings.builder().setSchema(new CoreSchema()).build())
        .loadFromString(text);
  }

  private static List<String> complaints(Object tree) {
    JsonNode node = JSON.valueToTree(tree);
    return SCHEMA.validate(node).stream().map(Object::toString).toList();
  }
}
