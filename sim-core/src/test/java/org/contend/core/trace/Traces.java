package org.contend.core.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.contend.core.access.Trace;

/** Writes trace files and reads them back, for tests. */
final class Traces {
  record Request(long address, long think, long earliest) {}

  private Traces() {}

  static Request request(long address, long think) {
    return new Request(address, think, 0);
  }

  static List<Request> requests(Trace trace) {
    List<Request> requests = new ArrayList<>();
    try (Trace.Cursor cursor = trace.open()) {
      while (cursor.next()) {
        requests.add(new Request(cursor.address(), cursor.think(), cursor.earliest()));
      }
    }
    return requests;
  }

  static byte[] gzipped(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
