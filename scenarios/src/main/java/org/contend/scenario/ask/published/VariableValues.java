package org.contend.scenario.ask.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.contend.core.part.Require;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** Compares and names the values of variables. */
final class VariableValues {
  /** The variable that counts the cycles of a transient. */
  static final String CYCLE = "cycle";

  /** So that 0.3 as printed finds the 0.1 + 0.2 of a range. */
  private static final MathContext MATCHED_DIGITS = new MathContext(9);

  private VariableValues() {}

  /** The site's own place, or one for each cycle of its transient. */
  static List<Map<String, Object>> all(Published.Site site) {
    if (site.cycles() == 0) {
      return List.of(site.variables());
    }
    List<Map<String, Object>> places = new ArrayList<>();
    for (long cycle = 0; cycle < site.cycles(); cycle++) {
      Map<String, Object> place = new LinkedHashMap<>(site.variables());
      place.put(CYCLE, cycle);
      places.add(place);
    }
    return places;
  }

  /** A form in which equal values are equal objects. */
  static Object key(@Nullable Object value) {
    return value instanceof Number number
        ? (Object) new BigDecimal(number.doubleValue(), MATCHED_DIGITS).doubleValue()
        : Spelling.fold(String.valueOf(value));
  }

  static List<Object> key(Map<String, Object> variables, List<String> names) {
    return names.stream().map(name -> key(variables.get(name))).toList();
  }

  /** Such as " at N = 4, M = 8"; nothing where no variable tells the places apart. */
  static String at(Map<String, Object> variables, List<String> names) {
    return names.isEmpty()
        ? ""
        : names.stream()
            .map(name -> name + " = " + show(variables.get(name)))
            .collect(Collectors.joining(", ", " at ", ""));
  }

  private static String show(@Nullable Object value) {
    return value instanceof Number number ? Require.show(number.doubleValue()) : "" + value;
  }
}
