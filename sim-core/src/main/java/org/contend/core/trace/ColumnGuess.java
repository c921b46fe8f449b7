package org.contend.core.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contend.core.trace.TraceColumns.Column;

/** The likeliest description of lines in no known format. It is only ever suggested, never used. */
final class ColumnGuess {
  private static final int MOST_COLUMNS = 16;

  private ColumnGuess() {}

  /** How to end the refusal of these lines. */
  static String advice(TraceSample sample) {
    return of(sample)
        .map(guess -> "; the likeliest is format: " + guess)
        .orElse("; no field looks like an address");
  }

  static Optional<TraceColumns> of(TraceSample sample) {
    List<List<String>> rows =
        sample.lines().stream().map(line -> ColumnLayouts.cells(line.text(), "")).toList();
    int width = Math.min(MOST_COLUMNS, rows.stream().mapToInt(List::size).min().orElse(0));
    List<List<String>> fields =
        IntStream.range(0, width)
            .mapToObj(i -> rows.stream().map(row -> row.get(i).toLowerCase(Locale.ROOT)).toList())
            .toList();
    // Of two long numbers the later is the address: an instruction's own address comes first.
    Optional<Integer> address =
        IntStream.range(0, width)
            .boxed()
            .filter(i -> all(fields.get(i), "(0x)?\\p{XDigit}+"))
            .max(
                Comparator.comparing((Integer i) -> likeness(fields.get(i))).thenComparing(i -> i));
    if (address.isEmpty()) {
      return Optional.empty();
    }
    boolean hasWords = fields.stream().anyMatch(field -> isOperation(field) && !all(field, "\\d"));
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Column column = i == address.get() ? Column.ADDRESS : role(fields.get(i), hasWords);
      columns.add(columns.contains(column) ? Column.SKIP : column);
    }
    if (rows.stream().anyMatch(row -> row.size() > width)) {
      columns.add(Column.SKIP);
    }
    List<String> addresses = fields.get(address.get());
    OptionalInt radix =
        all(addresses, "0x.*") ? OptionalInt.empty() : OptionalInt.of(radix(addresses));
    return Optional.of(TraceColumns.of(columns, radix, sample.prefix()));
  }

  /** Addresses without 0x are hexadecimal if any has a letter or is padded with zeros. */
  static int radix(List<String> addresses) {
    return all(addresses, "0[xX].*|0|[1-9]\\d*") ? 10 : 16;
  }

  /** How much a column of numbers looks like addresses. */
  private static int likeness(List<String> field) {
    int digits = field.stream().mapToInt(String::length).max().orElse(0);
    return all(field, "0|[1-9]\\d*") || digits < 3 ? digits : Integer.MAX_VALUE;
  }

  private static Column role(List<String> field, boolean operationsAreWords) {
    boolean numbers = all(field, "\\d{1,15}");
    if (isOperation(field) && !(numbers && operationsAreWords)) {
      return Column.OPERATION;
    }
    if (!numbers) {
      return Column.SKIP;
    }
    long[] values = field.stream().mapToLong(Long::parseLong).toArray();
    long distinct = field.stream().distinct().count();
    // A size is constant or a power of two, and a sequence number counts up by one.
    if (all(field, "1|2|4|8|16|32|64|128")
        || IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1)) {
      return Column.SKIP;
    }
    if (IntStream.range(0, values.length).allMatch(i -> values[i] < distinct)) {
      return Column.PROCESSOR;
    }
    boolean rising = IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    return rising ? Column.CYCLE : Column.THINK;
  }

  private static boolean isOperation(List<String> field) {
    return ColumnSyntax.USUAL_OPERATIONS.keySet().containsAll(field);
  }

  private static boolean all(List<String> field, String pattern) {
    return field.stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }
}
