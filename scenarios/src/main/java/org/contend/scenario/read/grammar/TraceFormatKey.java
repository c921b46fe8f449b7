package org.contend.scenario.read.grammar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Require;
import org.contend.core.trace.TraceColumns;
import org.contend.core.trace.TraceColumns.Column;
import org.contend.core.trace.TraceColumns.Operation;
import org.contend.core.trace.TraceFile;
import org.contend.core.trace.TraceFormat;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.NameOrMap;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.tree.Dictionary;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;

/** A trace's {@code format}: a name, a description of its lines, or neither, for detection. */
record TraceFormatKey(Optional<TraceFormat> named, Optional<TraceColumns> described) {
  private static final String DETECTED = "auto";

  static Key key() {
    List<String> names = new ArrayList<>(List.of(DETECTED));
    TraceFormat.all().forEach(format -> names.add(format.label()));
    ListOf words = new ListOf(Text.LITERAL, ListOf.Single.WRAPPED);
    Section operations =
        Section.of(
            Stream.of(Operation.values())
                .map(
                    it ->
                        Key.optional(it.label(), words)
                            .about("The words that mean " + it.label() + "."))
                .toList());
    Section description =
        Section.of(
            Key.optional(
                    "columns",
                    new ListOf(Choice.among("column", Column.values()), ListOf.Single.WRAPPED))
                .about("What the fields of a line are."),
            Key.optional("pattern", Text.LITERAL)
                .about(
                    "In place of columns: a regular expression whose groups are named for them."),
            Key.optional("radix", Numeric.wholeBetween(10, 16))
                .about("Of addresses without 0x: 10 or 16."),
            Key.optional("operations", operations).about("The words for each operation."),
            Key.optional("prefix", Text.LITERAL)
                .about("Only lines that start with this are read."));
    return Key.optional(
            "format",
            new NameOrMap(new Choice("trace format", names, false), description),
            DETECTED)
        .about("The form of the lines.");
  }

  static TraceFormatKey of(Fields access) {
    if (access.has("format") && access.required("format") instanceof Dictionary map) {
      try {
        return new TraceFormatKey(Optional.empty(), Optional.of(columns(Fields.of(map))));
      } catch (InvalidValueException e) {
        throw new InvalidValueException("format." + e.key(), e.problem());
      }
    }
    return new TraceFormatKey(
        TraceFormat.labelled(access.text("format", DETECTED)), Optional.empty());
  }

  TraceFile open(Path path) {
    return described
        .map(columns -> TraceFile.of(path, columns))
        .or(() -> named.map(format -> TraceFile.of(path, format)))
        .orElseGet(() -> TraceFile.of(path));
  }

  private static TraceColumns columns(Fields format) {
    Map<String, Operation> operations = new LinkedHashMap<>();
    if (format.has("operations") && format.required("operations") instanceof Dictionary map) {
      for (Operation operation : Operation.values()) {
        for (String word : texts(Fields.of(map), operation.label())) {
          Require.that(
              operations.put(word.toLowerCase(Locale.ROOT), operation) == null,
              "operations",
              "has \"" + word + "\" twice; capital and small letters count as the same");
        }
      }
    }
    return new TraceColumns(
        texts(format, "columns").stream().map(Column::labelled).toList(),
        format.text("pattern", ""),
        format.has("radix") ? OptionalInt.of(format.integer("radix")) : OptionalInt.empty(),
        operations,
        format.text("prefix", ""));
  }

  private static List<String> texts(Fields fields, String key) {
    List<Node> items = fields.has(key) ? fields.required(key).children() : List.of();
    return items.stream().map(item -> ((Scalar) item).text()).toList();
  }
}
