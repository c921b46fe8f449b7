package org.contend.core.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.contend.core.access.Access;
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

  static List<Request> requests(TraceFile file) {
    return file.byProcessor().stream().flatMap(trace -> requests(trace).stream()).toList();
  }

  static List<Request> requests(Trace trace) {
    return each(trace, access -> new Request(access.address, access.think, access.stamp));
  }

  /** Each access as r or w, its hexadecimal address and its size, with + if the next joins it. */
  static String spelled(TraceFile file) {
    return file.byProcessor().stream()
        .map(trace -> String.join(" ", each(trace, Traces::spelled)))
        .collect(Collectors.joining(" | "));
  }

  private static String spelled(Access access) {
    return (access.writes ? "w" : "r")
        + Long.toHexString(access.address)
        + (access.size > 1 ? "/" + access.size : "")
        + (access.joinsNext ? "+" : "");
  }

  private static <T> List<T> each(Trace trace, Function<Access, T> view) {
    List<T> views = new ArrayList<>();
    try (Trace.Cursor cursor = trace.open()) {
      for (Access access = new Access(); cursor.next(access); ) {
        views.add(view.apply(access));
      }
    }
    return views;
  }

  static TraceFormat format(String label) {
    return TraceFormat.labelled(label).orElseThrow();
  }

  static boolean isTimed(TraceFile file) {
    return file.byProcessor().get(0).isTimed();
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

  /** An instruction with a load and a store, and one with a store. */
  static byte[] cloudSuite() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * 96).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putLong(0, 0x10400).putLong(48, 0x10).putLong(56, 0x20).putShort(88, (short) 0x101);
    return bytes.putLong(96, 0x10404).putLong(96 + 24, 0x50).array();
  }

  /** A file among the test resources. */
  static Path input(String name) {
    return Path.of("src/test/resources/org/contend/core/trace", name);
  }
}
