package org.contend.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import org.contend.cli.console.Console;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON for the commands whose output is not results. */
final class Json {
  private Json() {}

  static void print(Object value, Console console) throws IOException {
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
