package org.contend.scenario.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Trees of maps, lists and scalars: the form between JSON text and the records. */
final class Trees {

  /** Below this, a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private Trees() {}

  /** An unmodifiable copy, as it would be read back from JSON: every whole number is a long. */
  static Map<String, Object> normalized(Map<?, ?> tree) {
    Map<String, Object> copy = new LinkedHashMap<>();
    tree.forEach((key, value) -> copy.put(String.valueOf(key), normalizedValue(value)));
    return Collections.unmodifiableMap(copy);
  }

  static boolean isWhole(Number number) {
    double value = number.doubleValue();
    return number instanceof Long || (value == Math.rint(value) && Math.abs(value) < EXACT);
  }

  /** The value that starts at the parser's current token. */
  static @Nullable Object read(JsonParser in) {
    return switch (in.currentToken()) {
      case START_OBJECT -> readMap(in);
      case START_ARRAY -> readList(in);
      case VALUE_NUMBER_INT -> Long.valueOf(in.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(in.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_STRING -> in.getString();
      default -> null;
    };
  }

  private static Map<String, @Nullable Object> readMap(JsonParser in) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (String key = in.nextName(); key != null; key = in.nextName()) {
      in.nextToken();
      map.put(key, read(in));
    }
    return map;
  }

  private static List<@Nullable Object> readList(JsonParser in) {
    List<@Nullable Object> list = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      list.add(read(in));
    }
    return list;
  }

  private static @Nullable Object normalizedValue(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return normalized(map);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Trees::normalizedValue).toList();
    }
    if (value instanceof Number number && isWhole(number)) {
      return number.longValue();
    }
    return value;
  }
}
