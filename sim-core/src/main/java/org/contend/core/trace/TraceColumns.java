package org.contend.core.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.contend.core.part.Named;
import org.contend.core.part.Require;

/**
 * A text trace's layout, as its user describes it.
 *
 * @param columns what the fields of a line are; empty if a header row or the pattern names them
 * @param pattern if not empty, a regular expression whose named groups are the columns
 * @param radix of addresses without {@code 0x}; empty to judge by the first lines
 * @param operations what the words in the operation column mean; empty for the usual ones
 * @param prefix if not empty, only the lines that start with it are read
 */
public record TraceColumns(
    List<Column> columns,
    String pattern,
    OptionalInt radix,
    Map<String, Operation> operations,
    String prefix) {
  /** Leaves everything to the file's header row. */
  static final TraceColumns FROM_HEADER =
      new TraceColumns(List.of(), "", OptionalInt.empty(), Map.of(), "");

  /** What a field is. */
  public enum Column implements Named {
    /** Several of these are lanes, of which a negative or an empty one is idle. */
    ADDRESS,
    /** The address of a write that follows the line's access, if there is one. */
    WRITE_BACK,
    OPERATION,
    /** In bytes. */
    SIZE,
    PROCESSOR,
    /** Cycles of thinking before the access. */
    THINK,
    /** A time stamp in cycles. */
    CYCLE,
    /** A time stamp in any other unit. */
    TICK,
    /** Anything. In the last place it stands for any number of fields. */
    SKIP;

    /** The column whose {@link #label} is given. */
    public static Column labelled(String label) {
      return valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
        pattern.isEmpty() || (columns.isEmpty() && prefix.isEmpty()),
        "pattern",
        "takes the place of columns and prefix, so leave those out");
    if (!pattern.isEmpty()) {
      check("pattern", LinePattern.columns(pattern), operations);
    } else if (!columns.isEmpty()) {
      check("columns", columns, operations);
    }
    int base = radix.orElse(10);
    Require.that(base == 10 || base == 16, "radix", "must be 10 or 16, not " + base);
    for (String word : operations.keySet()) {
      Require.that(
          word.matches("[!-~&&[^,:;#\"]]+"),
          "operations",
          "\"" + word + "\" must be one word in ASCII, without any of , : ; # \"");
    }
    Require.that(prefix.matches("([!-~][ -~]*)?"), "prefix", "must be ASCII, and not start blank");
  }

  private static void check(String key, List<Column> columns, Map<String, Operation> operations) {
    Require.that(columns.contains(Column.ADDRESS), key, "needs an address");
    for (Column column : Column.values()) {
      Require.that(
          column == Column.SKIP
              || column == Column.ADDRESS
              || Collections.frequency(columns, column) <= 1,
          key,
          "has " + column.label() + " twice; write skip for one of them");
    }
    Require.that(
        !columns.containsAll(List.of(Column.CYCLE, Column.TICK)),
        key,
        "has two time stamps; leave out cycle or tick");
    Require.that(
        !columns.contains(Column.WRITE_BACK) || Collections.frequency(columns, Column.ADDRESS) == 1,
        key,
        "can have a write-back only beside a single address");
    Require.that(
        operations.isEmpty() || columns.contains(Column.OPERATION),
        "operations",
        "needs an operation in the " + key);
  }

  /** The description as a scenario has it. */
  @Override
  public String toString() {
    StringJoiner keys = new StringJoiner(", ", "{", "}");
    if (!prefix.isEmpty()) {
      keys.add("prefix: '" + prefix.replace("'", "''") + "'");
    }
    if (!pattern.isEmpty()) {
      keys.add("pattern: '" + pattern.replace("'", "''") + "'");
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
