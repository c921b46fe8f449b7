package org.contend.cli.format;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes rows of numbers and text as UTF-8. Closing it leaves the stream open. */
public final class CsvWriter implements AutoCloseable {
  private static final Screen UTF_8 = new Screen(StandardCharsets.UTF_8, false);

  /** Where spreadsheets split at semicolons, a cell starts after each, whatever the quoting. */
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile("(?<=^|;)(?=[\\p{Z}\"]*+[-=+@＝＋－＠])");

  private final JsonGenerator csv;

  public CsvWriter(OutputStream out) {
    csv =
        CsvFactory.builder()
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(ObjectWriteContext.empty(), out);
  }

  /** Writes numbers and booleans as they are, and anything else as text. */
  public void row(List<?> values) {
    csv.writeStartArray();
    for (Object value : values) {
      if (value instanceof Double number) {
        csv.writeNumber(digits(number));
      } else if (value instanceof Number || value instanceof Boolean) {
        csv.writeNumber(value.toString());
      } else {
        csv.writeString(harmless(value.toString()));
      }
    }
    csv.writeEndArray();
  }

  @Override
  public void close() {
    csv.close();
  }

  /** The digits of results.json, which unlike Java's own are the same on every JDK. */
  private static String digits(double number) {
    String text = NumberOutput.toString(number, true);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** A spreadsheet takes a leading apostrophe to mean that text follows. */
  private static String harmless(String text) {
    return BEFORE_FORMULA.matcher(UTF_8.printable(text)).replaceAll("'");
  }
}
