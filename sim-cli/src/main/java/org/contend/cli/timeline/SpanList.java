package org.contend.cli.timeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.contend.cli.csv.CsvWriter;
import org.contend.core.run.Timeline;
import org.contend.core.run.Timeline.Span;

/** A timeline as data: a record for each stretch in which a request waits or is served. */
public final class SpanList {
  private static final List<String> FIELDS =
      List.of("processor", "part", "activity", "module", "bus", "from", "to");

  private SpanList() {}

  public static void write(Timeline timeline, CsvWriter csv) {
    csv.row(FIELDS);
    timeline.spans().stream()
        .map(SpanList::fields)
        .forEach(
            span -> csv.row(FIELDS.stream().map(name -> span.getOrDefault(name, "")).toList()));
  }

  /** The timeline as maps and lists, for JSON. */
  public static Map<String, Object> tree(Timeline timeline) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("cycles", timeline.cycles());
    tree.put("spans", timeline.spans().stream().map(SpanList::fields).toList());
    return tree;
  }

  private static Map<String, Object> fields(Span span) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("processor", span.processor());
    fields.put("part", span.part());
    fields.put("activity", span.activity().name().toLowerCase(Locale.ROOT));
    fields.put("module", span.module());
    span.bus().ifPresent(bus -> fields.put("bus", bus));
    fields.put("from", span.from());
    fields.put("to", span.to());
    return fields;
  }
}
