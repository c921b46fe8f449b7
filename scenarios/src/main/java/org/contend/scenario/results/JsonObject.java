package org.contend.scenario.results;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.contend.core.metric.Metric;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that is being read. A wrong or missing value is an {@link
 * IllegalArgumentException}.
 */
final class JsonObject {

  private final Map<?, ?> values;

  private JsonObject(Map<?, ?> values) {
    this.values = values;
  }

  static JsonObject of(@Nullable Object value) {
    return new JsonObject(as(Map.class, value, "an object"));
  }

  static double asNumber(Object value) {
    return as(Number.class, value, "a number").doubleValue();
  }

  static <T> List<T> asList(Object value, Function<Object, T> element) {
    List<?> list = as(List.class, value, "a list");
    return list.stream().map(element).toList();
  }

  Map<String, Object> tree() {
    return Trees.normalized(values);
  }

  Optional<Object> optional(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Object required(String key) {
    return optional(key).orElseThrow(() -> new IllegalArgumentException(key + " is missing"));
  }

  String text(String key) {
    return required(key).toString();
  }

  double number(String key) {
    return asNumber(required(key));
  }

  long whole(String key) {
    return as(Long.class, required(key), "a whole number");
  }

  OptionalDouble optionalNumber(String key) {
    return values.get(key) == null ? OptionalDouble.empty() : OptionalDouble.of(number(key));
  }

  /** False where absent. */
  boolean flag(String key) {
    return Boolean.TRUE.equals(values.get(key));
  }

  /** Empty where absent. */
  <T> List<T> list(String key, Function<Object, T> element) {
    return optional(key).map(list -> asList(list, element)).orElse(List.of());
  }

  /** Empty where absent. */
  <T> Map<String, T> byName(String key, Function<Object, T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    optional(key)
        .ifPresent(
            named -> of(named).values.forEach((k, v) -> map.put(k.toString(), value.apply(v))));
    return map;
  }

  /** Empty where absent. A metric that only a later version knows is left out. */
  <T> Map<Metric, T> byMetric(String key, Function<Object, T> value) {
    Map<Metric, T> map = new EnumMap<>(Metric.class);
    byName(key, value)
        .forEach(
            (label, figure) ->
                MetricLabels.metric(label).ifPresent(metric -> map.put(metric, figure)));
    return map;
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String expected) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return type.cast(value);
  }
}
