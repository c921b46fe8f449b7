package org.contend.scenario.read.shape;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A JSON Schema that is being written: its definitions so far, and the key that it has reached. */
public final class JsonSchema {
  private static final String DEFINITIONS = "#/$defs/";

  private final Map<String, Object> definitions;
  private final String path;

  public JsonSchema() {
    this(new LinkedHashMap<>(), "");
  }

  private JsonSchema(Map<String, Object> definitions, String path) {
    this.definitions = definitions;
    this.path = path;
  }

  /** A schema of these keywords, each followed by its value. */
  public static Map<String, Object> of(Object... keywordsAndValues) {
    Map<String, Object> schema = new LinkedHashMap<>();
    for (int i = 0; i < keywordsAndValues.length; i += 2) {
      schema.put((String) keywordsAndValues[i], keywordsAndValues[i + 1]);
    }
    return schema;
  }

  public static Map<String, Object> type(String... types) {
    return of("type", types.length == 1 ? types[0] : List.of(types));
  }

  /** Whatever one of these accepts. */
  public static Map<String, Object> anyOf(List<Map<String, Object>> schemas) {
    Set<Object> options = new LinkedHashSet<>();
    for (Map<String, Object> schema : schemas) {
      if (schema.isEmpty()) {
        return schema;
      }
      options.addAll(schema.get("anyOf") instanceof List<?> inner ? inner : List.of(schema));
    }
    return of("anyOf", List.copyOf(options));
  }

  /** What goes under {@code $defs}. */
  public Map<String, Object> definitions() {
    return definitions;
  }

  /** The schema, or a variable in its place. */
  public Map<String, Object> orVariable(Map<String, Object> schema) {
    return anyOf(List.of(schema, variable()));
  }

  Map<String, Object> variable() {
    return named("variable")
        .define(
            of(
                "description",
                "A variable of the sweep or the cases.",
                "type",
                "string",
                "pattern",
                "^\\$"));
  }

  /** The place one key further down. */
  JsonSchema at(String key) {
    return named(path.isEmpty() ? key : path + "." + key);
  }

  /** A place for what several keys share. */
  JsonSchema named(String name) {
    return new JsonSchema(definitions, name);
  }

  /**
   * A reference to the schema, defined under this place's name. Namesakes that differ are numbered.
   */
  Map<String, Object> define(Map<String, Object> schema) {
    String name = path;
    for (int n = 2; !definitions.computeIfAbsent(name, any -> schema).equals(schema); n++) {
      name = path + "-" + n;
    }
    return of("$ref", DEFINITIONS + name);
  }
}
