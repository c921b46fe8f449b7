package org.contend.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.contend.cli.console.Console;
import org.contend.cli.format.CsvWriter;
import org.contend.cli.format.Listing;
import org.contend.cli.format.Page;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The forms that results take on standard output. */
public enum Format {
  TABLE,
  JSON,
  CSV,
  MARKDOWN,
  LATEX;

  /** Whether this is for people, and so is written to a {@link Page}. */
  public boolean isPage() {
    return this != JSON && this != CSV;
  }

  public void print(Listing listing, Console console) throws IOException {
    switch (this) {
      case JSON -> printJson(listing.tree(), console);
      case CSV -> {
        try (CsvWriter csv = new CsvWriter(console.data())) {
          listing.write(csv);
        }
      }
      case TABLE, MARKDOWN, LATEX -> listing.write(page(console));
    }
  }

  /** A page on standard output. Take one, and write everything to it. */
  public Page page(Console console) {
    return switch (this) {
      case TABLE -> Page.terminal(console.out(), console.screen());
      case MARKDOWN -> Page.markdown(console.out(), console.screen());
      case LATEX -> Page.latex(console.out(), console.screen());
      case JSON, CSV -> throw new IllegalStateException(this + " has no pages");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void printJson(Object value, Console console) throws IOException {
    OutputStream out = console.data();
    JsonMapper.builder()
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .build()
        .writeValue(out, value);
    out.write('\n');
  }
}
