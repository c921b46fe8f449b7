package org.contend.core.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.contend.core.access.Trace;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes trace files and reads them back, for tests. */
final class Traces {
  record Request(long address, long think, long earliest) {}

  private Traces() {}

  static Request request(long address, long think) {
    return new Request(address, think, 0);
  }

  static List<Request> requests(Trace trace) {
    return requests(trace.open());
  }

  static List<Request> requests(Trace.Cursor cursor) {
    List<Request> requests = new ArrayList<>();
    try (cursor) {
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

  static byte[] xz(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Two instructions without an access, one with a store and two loads, and one with a store. */
  static byte[] champsim() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * 64).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 4; i++) {
      // The first address starts with the bytes of UTF-16 text.
      bytes.putLong(64 * i, 0x400040 + 4 * i);
    }
    bytes.put(64 + 8, (byte) 1).put(64 + 9, (byte) 1).put(64 + 10, (byte) 26);
    bytes.putLong(128 + 16, 0x10).putLong(128 + 32, 0x20).putLong(128 + 56, 0x30);
    return bytes.putLong(192 + 24, 0x50).array();
  }

  /** A file among the test resources. */
  static Path input(String name) {
    return Path.of("src/test/resources/org/contend/core/trace", name);
  }
}
