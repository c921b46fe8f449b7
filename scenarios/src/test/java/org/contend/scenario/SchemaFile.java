package org.contend.scenario;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.shape.JsonSchema;
import tools.jackson.databind.json.JsonMapper;

/** Writes docs/scenario.schema.json from the declarations of the keys. */
final class SchemaFile {
  private static final JsonMapper JSON = new JsonMapper();
  private static final int WIDTH = 120;

  private SchemaFile() {}

  static String text() {
    JsonSchema at = new JsonSchema();
    Map<String, Object> root =
        JsonSchema.of(
            "$schema", "https://json-schema.org/draft/2020-12/schema",
            "title", "Contend scenario",
            "description",
                "A multiprocessor, how to run it, and what to vary. Wherever a number goes, text"
                    + " with arithmetic or a $variable goes too.");
    root.putAll(
        ScenarioReader.keys(Vocabulary.builtIn().grammar(null), null).objectSchema(at, Map.of()));
    root.put(
        "patternProperties",
        JsonSchema.of(
            "^x-",
            Map.of("description", "Ignored: a place for YAML anchors."),
            "^\\$schema$",
            JsonSchema.type("string")));
    root.put("$defs", at.definitions());
    return wrapped(root, "", 0) + "\n";
  }

  /** On one line where that fits, and otherwise with a line for each entry. */
  private static String wrapped(Object value, String indent, int taken) {
    String line = JSON.writeValueAsString(value);
    if (indent.length() + taken + line.length() < WIDTH) {
      return line;
    }
    String inner = indent + "  ";
    StringJoiner entries = new StringJoiner(",\n" + inner, "\n" + inner, "\n" + indent);
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, part) -> {
            String name = JSON.writeValueAsString(key) + ": ";
            entries.add(name + wrapped(part, inner, name.length()));
          });
      return "{" + entries + "}";
    }
    if (value instanceof List<?> list) {
      list.forEach(part -> entries.add(wrapped(part, inner, 0)));
      return "[" + entries + "]";
    }
    return line;
  }
}
