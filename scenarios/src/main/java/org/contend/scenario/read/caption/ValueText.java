package org.contend.scenario.read.caption;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.contend.core.part.Require;

/** The value of a variable, or any part of a scenario, in few words. */
public final class ValueText {
  private static final int MOST_ITEMS = 8;

  private ValueText() {}

  /** Such as {@code 0.25}, {@code [1, 4]} or {@code geometric p=0.25}. */
  public static String text(Object value) {
    return text(value, MOST_ITEMS);
  }

  /** The same, with no list cut short. */
  public static String inFull(Object value) {
    return text(value, Integer.MAX_VALUE);
  }

  private static String text(Object value, int mostItems) {
    if (value instanceof Double number) {
      return Require.show(number);
    }
    if (value instanceof List<?> list) {
      String more = list.size() > mostItems ? ", ...]" : "]";
      return list.stream()
          .limit(mostItems)
          .map(item -> text(item, mostItems))
          .collect(Collectors.joining(", ", "[", more));
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner words = new StringJoiner(" ");
      map.forEach(
          (key, part) -> {
            // "weights [4, 1]", and not "weights weights=[4, 1]".
            boolean bare = key.equals("type") || key.equals(map.get("type"));
            words.add((bare ? "" : key + "=") + text(part, mostItems));
          });
      return words.toString();
    }
    return value.toString();
  }

  /** A point's place in its sweep, such as {@code N = 8, policy = random}. */
  public static String place(Map<String, Object> variables) {
    return variables.entrySet().stream()
        .map(variable -> variable.getKey() + " = " + text(variable.getValue()))
        .collect(Collectors.joining(", "));
  }
}
