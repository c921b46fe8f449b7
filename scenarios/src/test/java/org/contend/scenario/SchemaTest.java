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
import org.contend.scenario.ask.published.PublishedShape;
import org.contend.scenario.read.grammar.NamedType;
import org.contend.scenario.read.grammar.TraceFiles;
import org.contend.scenario.read.grammar.TypeFamily;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Groups;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Shape;
import org.contend.scenario.read.tree.Problems;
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
  private static final Vocabulary VOCABULARY =
      new Vocabulary(new TraceFiles(DOCS, path -> path), false, new Problems());

  @Test
  void sectionsHaveTheLoadersKeys() {
    assertSame(ScenarioReader.keys(VOCABULARY.grammar(null), ""), TEXT, "$schema");
  }

  @Test
  void thePublishedSectionHasTheLoadersKeys() {
    assertSameBelow((Section) PublishedShape.of(VOCABULARY.models()), "published");
  }

  @Test
  void kindsHaveTheLoadersTypesAndParameters() {
    for (TypeFamily<?> kind : VOCABULARY.kinds()) {
      String name = kind.what().replace(' ', '-');
      List<String> types = kind.types().stream().map(NamedType::name).toList();
      if (kind.types().stream().allMatch(type -> type.parameterNames().isEmpty())) {
        assertThat(definition(name).findValues("enum"))
            .isNotEmpty()
            .allMatch(JSON.valueToTree(types)::equals);
        continue;
      }
      assertThat(definition(name).findValuesAsString("$ref"))
          .filteredOn(reference -> reference.contains("."))
          .isEqualTo(types.stream().map(type -> "#/$defs/" + name + "." + type).toList());
      kind.types()
          .forEach(
              type -> assertSame(type.parameters(), definition(name + "." + type.name()), "type"));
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
    names.removeAll(definition("precision").get("properties").propertyNames());
    Catalogue.entries().forEach(entry -> names.add(entry.name()));
    String manual =
        Files.readString(DOCS.resolve("scenarios.md"))
            + Files.readString(DOCS.resolve("published.md"));
    assertThat(names)
        .allMatch(name -> manual.contains("`" + name + "`") || manual.contains("`" + name + ":"));
  }

  /** The definitions under {@code published} are named by their paths. */
  private static void assertSameBelow(Section section, String path) {
    assertSameKeys(section, definition(path), "");
    for (Key key : section.keys()) {
      Shape shape = key.shape() instanceof ListOf list ? list.item() : key.shape();
      if (shape instanceof Section inner) {
        assertSameBelow(inner, path + "." + key.name());
      } else if (key.name().equals("metric")) {
        assertSame(key, definition(path).get("properties").get(key.name()));
      }
    }
  }

  private static void assertSame(Section section, JsonNode schema, String extra) {
    assertSameKeys(section, schema, extra);
    section.keys().forEach(key -> assertSame(key, schema.get("properties").get(key.name())));
  }

  private static void assertSameKeys(Section section, JsonNode schema, String extra) {
    assertThat(schema.get("properties").propertyNames())
        .filteredOn(name -> !name.equals(extra))
        .containsExactlyElementsOf(section.keys().stream().map(Key::name).toList());
    assertThat(
            schema
                .path("required")
                .valueStream()
                .map(JsonNode::asString)
                .filter(name -> !name.equals(extra)))
        .containsExactlyElementsOf(
            section.keys().stream().filter(Key::required).map(Key::name).toList());
    assertThat(schema.get("additionalProperties").asBoolean()).isFalse();
  }

  private static void assertSame(Key key, JsonNode schema) {
    if (schema.has("default") && key.fallback() != null) {
      assertThat(schema.get("default").toString())
          .as(key.name())
          .isEqualTo(JSON.writeValueAsString(key.fallback()));
    }
    Shape shape = key.shape() instanceof Groups groups ? groups.group() : key.shape();
    if (shape instanceof Section section) {
      assertSame(section, definition(key.name()), "");
    } else if (shape instanceof Choice choice) {
      assertThat(schema.findValue("enum").toString())
          .isEqualTo(JSON.writeValueAsString(choice.names()));
    } else if (shape instanceof Numeric number && number.least() >= 0) {
      assertThat(schema.get("minimum").asDouble()).as(key.name()).isEqualTo(number.least());
      assertThat(schema.path("maximum").asDouble(Double.MAX_VALUE))
          .as(key.name())
          .isEqualTo(number.most());
    }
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
