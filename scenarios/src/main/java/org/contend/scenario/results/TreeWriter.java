package org.contend.scenario.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Writes a tree as JSON. Indented, a map or list that holds only scalars takes one line. */
final class TreeWriter extends MinimalPrettyPrinter {

  private static final long serialVersionUID = 1;

  /** Jackson's own double writer gives the same digits on every JDK; {@code toString} does not. */
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          // A name must not reach a terminal as a control sequence.
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private static final String INDENT = "  ";

  private final transient List<String> lineBreaks = new ArrayList<>();
  private int depth;
  private boolean onOneLine;

  private TreeWriter() {}

  /** For people, with a last newline. */
  static void writeIndented(Map<?, ?> tree, OutputStream out) throws IOException {
    TreeWriter writer = new TreeWriter();
    ObjectWriteContext indented =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return writer;
          }
        };
    writer.write(tree, indented, out);
    out.write('\n');
    out.flush();
  }

  /** For the store, with no white space. */
  static void writeCompact(Map<?, ?> tree, OutputStream out) throws IOException {
    new TreeWriter().write(tree, ObjectWriteContext.empty(), out);
  }

  private void write(Map<?, ?> tree, ObjectWriteContext context, OutputStream out)
      throws IOException {
    try (JsonGenerator json = JSON.createGenerator(context, out)) {
      write(tree, json);
    } catch (JacksonIOException e) {
      throw new IOException(e.getOriginalMessage(), e);
    }
  }

  private void write(@Nullable Object value, JsonGenerator json) {
    if (isScalar(value)) {
      writeScalar(value, json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      open(map.values());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeName(String.valueOf(entry.getKey()));
        write(entry.getValue(), json);
      }
      depth--;
      json.writeEndObject();
      onOneLine = false;
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      open(list);
      list.forEach(element -> write(element, json));
      depth--;
      json.writeEndArray();
      onOneLine = false;
    }
  }

  /** Most values are numbers or text, and a failing test for an interface is slow. */
  private static boolean isScalar(@Nullable Object value) {
    return value instanceof Number
        || value instanceof String
        || !(value instanceof Map || value instanceof List);
  }

  private static void writeScalar(@Nullable Object value, JsonGenerator json) {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Number number && Trees.isWhole(number)) {
      json.writeNumber(number.longValue());
    } else if (value instanceof Number number) {
      json.writeNumber(number.doubleValue());
    } else {
      json.writeString(value.toString());
    }
  }

  private void open(Collection<?> children) {
    depth++;
    onOneLine = true;
    for (Object child : children) {
      if (!isScalar(child)) {
        onOneLine = false;
        return;
      }
    }
  }

  private void breakLine(JsonGenerator json, String otherwise) {
    while (lineBreaks.size() <= depth) {
      lineBreaks.add("\n" + INDENT.repeat(lineBreaks.size()));
    }
    json.writeRaw(onOneLine ? otherwise : lineBreaks.get(depth));
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) {
    breakLine(json, "");
  }

  @Override
  public void writeObjectNameValueSeparator(JsonGenerator json) {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) {
    json.writeRaw(',');
    breakLine(json, " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) {
    breakLine(json, "");
    json.writeRaw('}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) {
    breakLine(json, "");
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) {
    writeObjectEntrySeparator(json);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) {
    breakLine(json, "");
    json.writeRaw(']');
  }
}
