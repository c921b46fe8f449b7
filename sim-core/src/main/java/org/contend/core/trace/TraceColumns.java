package org.contend.core.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.contend.core.part.Internal;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/**
 * A text trace's layout, as its user describes it.
 *
 * @param columns what the fields of a line are; empty if a header row names them
 * @param radix of addresses without {@code 0x}; empty to judge by the first lines
 * @param operations what the words in the operation column mean; empty for the usual ones
 * @param prefix if not empty, only the lines that start with it are read
 */
@Internal
public record TraceColumns(
    List<Column> columns, OptionalInt radix, Map<String, Operation> operations, String prefix) {
  /** Leaves everything to the file's header row. */
  static final TraceColumns FROM_HEADER = of(List.of(), OptionalInt.empty(), "");

  /** What a field is. */
  public enum Column implements Named {
    ADDRESS,
    OPERATION,
    PROCESSOR,
    /** Cycles of thinking before the request. */
    THINK,
    /** The request's earliest cycle of issue. */
    CYCLE,
    /** Anything. In the last place it stands for any number of fields. */
    SKIP;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a line does. */
  public enum Operation implements Named {
    READ,
    WRITE,
    /** A read and then a write. */
    MODIFY,
    /** An instruction, which is one cycle of thinking. */
    FETCH,
    /** As many cycles of thinking as the address column says. */
    COMPUTE,
    SKIP;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public TraceColumns {
    columns = List.copyOf(columns);
    operations = Collections.unmodifiableMap(new LinkedHashMap<>(operations));
    Require.that(
        columns.isEmpty() || columns.contains(Column.ADDRESS), "columns", "needs an address");
    for (Column column : columns) {
      Require.that(
          column == Column.SKIP || Collections.frequency(columns, column) == 1,
          "columns",
          "has " + column.label() + " twice; write skip for one of them");
    }
    int base = radix.orElse(10);
    Require.that(base == 10 || base == 16, "radix", "must be 10 or 16, not " + base);
    Require.that(
        operations.isEmpty() || columns.isEmpty() || columns.contains(Column.OPERATION),
        "operations",
        "needs an operation among the columns");
    for (String word : operations.keySet()) {
      Require.that(
          word.matches("[!-~&&[^,:;#\"]]+"),
          "operations",
          "\"" + word + "\" must be one word in ASCII, without any of , : ; # \"");
    }
    Require.that(prefix.matches("([!-~][ -~]*)?"), "prefix", "must be ASCII, and not start blank");
  }

  static TraceColumns of(List<Column> columns, OptionalInt radix, String prefix) {
    return new TraceColumns(columns, radix, Map.of(), prefix);
  }

  /** The description as a scenario has it. */
  @Override
  public String toString() {
    StringJoiner keys = new StringJoiner(", ", "{", "}");
    if (!prefix.isEmpty()) {
      keys.add("prefix: '" + prefix.replace("'", "''") + "'");
    }
    if (!columns.isEmpty()) {
      keys.add("columns: " + columns.stream().map(Column::label).toList());
    }
    radix.ifPresent(base -> keys.add("radix: " + base));
    if (!operations.isEmpty()) {
      Map<String, List<String>> words = new LinkedHashMap<>();
      operations.forEach(
          (word, meaning) ->
              words.computeIfAbsent(meaning.label(), unused -> new ArrayList<>()).add(word));
      StringJoiner meanings = new StringJoiner(", ", "operations: {", "}");
      words.forEach((meaning, list) -> meanings.add(meaning + ": " + list));
      keys.add(meanings.toString());
    }
    return keys.toString();
  }
}
