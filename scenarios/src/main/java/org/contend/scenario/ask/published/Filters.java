package org.contend.scenario.ask.published;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.contend.scenario.read.expression.Arithmetic;
import org.contend.scenario.read.expression.ExpressionException;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Numerals;
import org.jspecify.annotations.Nullable;

/** Reads a {@code where}: for each variable a value, a list of values, or a range. */
final class Filters {
  private static final List<String> RANGE_KEYS = List.of("from", "to");

  private Filters() {}

  /** The places that the part's {@code where} admits; all of them if it has none. */
  static Predicate<Map<String, Object>> of(KeyedNode part, KnownNames names) {
    Predicate<Map<String, Object>> filter = place -> true;
    if (!part.has("where")) {
      return filter;
    }
    Map<String, KeyedNode> conditions =
        part.get("where").entries("variable", names.variables(), "a map such as {N: 4}");
    for (Map.Entry<String, KeyedNode> entry : conditions.entrySet()) {
      Predicate<Object> test =
          condition(entry.getValue(), item -> names.valueOf(entry.getKey(), item));
      filter = filter.and(place -> test.test(VariableValues.key(place.get(entry.getKey()))));
    }
    return filter;
  }

  /** The value of a variable, in the form in which it is compared. */
  static Object value(KeyedNode written) {
    Number number = Numerals.parse(written.text());
    try {
      return VariableValues.key(
          number != null ? number : Arithmetic.valueOf(written.text(), Map.of()));
    } catch (ExpressionException notArithmetic) {
      return VariableValues.key(written.text());
    }
  }

  /** The two ends of a range, of which one may be absent. */
  static Map<String, KeyedNode> ends(KeyedNode range) {
    String form = "a range such as {from: 1, to: 2}";
    Map<String, KeyedNode> ends = range.entries("key", RANGE_KEYS, form);
    if (ends.isEmpty()) {
      throw range.refuse("must be " + form);
    }
    return ends;
  }

  private static Predicate<Object> condition(
      KeyedNode written, Function<KeyedNode, Object> valueOf) {
    if (!(written.node() instanceof Dictionary)) {
      return written.items().stream().map(valueOf).collect(Collectors.toSet())::contains;
    }
    Map<String, KeyedNode> ends = ends(written);
    double from = end(ends.get("from"), Double.NEGATIVE_INFINITY);
    double to = end(ends.get("to"), Double.POSITIVE_INFINITY);
    return value -> value instanceof Double number && number >= from && number <= to;
  }

  private static double end(@Nullable KeyedNode written, double open) {
    if (written == null) {
      return open;
    }
    if (value(written) instanceof Double number) {
      return number;
    }
    throw written.refuse("must be a number, not " + written.node().describe());
  }
}
