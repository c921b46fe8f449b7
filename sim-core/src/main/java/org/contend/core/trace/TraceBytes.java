package org.contend.core.trace;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens a trace file as plain ASCII, whatever its first bytes say of compression and encoding. */
final class TraceBytes {
  private static final int HEAD = 6;
  private static final int GZIP_BUFFER = 1 << 12;
  private static final String GZIP = "\037\213";

  private record Packing(String name, String signature) {}

  private static final List<Packing> OTHER_PACKINGS =
      List.of(
          new Packing("xz", "\3757zXZ"),
          new Packing("zstd", "(\265/\375"),
          new Packing("bzip2", "BZh"),
          new Packing("zip", "PK\003\004"));

  private TraceBytes() {}

  static BasicFileAttributes attributes(Path path) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
    if (attributes.isDirectory()) {
      throw new TraceException(path, "this is a folder; list the trace files in it");
    }
    if (!attributes.isRegularFile()) {
      throw new TraceException(path, "a trace is read more than once, so save it to a file first");
    }
    return attributes;
  }

  static InputStream open(Path path) {
    attributes(path);
    try {
      // Unlike a channel, a FileInputStream is not closed under its reader by an interrupt.
      InputStream file =
          path.getFileSystem().equals(FileSystems.getDefault())
              ? new FileInputStream(path.toFile())
              : Files.newInputStream(path);
      try {
        return decoded(path, file);
      } catch (IOException | TraceException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  static TraceException unreadable(Path path, IOException cause) {
    String problem = "cannot read the file: " + cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file";
    } else if (cause instanceof EOFException) {
      problem = "the gzip data end too early: the file was cut short";
    } else if (cause instanceof ZipException) {
      problem = "the gzip data are damaged: " + cause.getMessage();
    }
    TraceException exception = new TraceException(path, problem);
    exception.initCause(cause);
    return exception;
  }

  private static InputStream decoded(Path path, InputStream file) throws IOException {
    PushbackInputStream input = new PushbackInputStream(file, HEAD);
    if (head(input).startsWith(GZIP)) {
      input = new PushbackInputStream(new GZIPInputStream(input, GZIP_BUFFER), HEAD);
    }
    String head = head(input);
    for (Packing packing : OTHER_PACKINGS) {
      if (head.startsWith(packing.signature())) {
        throw new TraceException(
            path, "the file is packed with " + packing.name() + "; unpack it, or use gzip");
      }
    }
    if (head.startsWith("\377\376") || isZeroAt(head, 1)) {
      return new Utf16Input(input, StandardCharsets.UTF_16LE);
    }
    if (head.startsWith("\376\377") || isZeroAt(head, 0)) {
      return new Utf16Input(input, StandardCharsets.UTF_16BE);
    }
    return input;
  }

  /** ASCII in UTF-16 without a mark shows as a zero in every other byte. */
  private static boolean isZeroAt(String head, int offset) {
    return head.length() >= 4
        && head.charAt(offset) == 0
        && head.charAt(offset + 2) == 0
        && head.charAt(1 - offset) != 0;
  }

  private static String head(PushbackInputStream input) throws IOException {
    byte[] head = input.readNBytes(HEAD);
    input.unread(head);
    return new String(head, StandardCharsets.ISO_8859_1);
  }
}
