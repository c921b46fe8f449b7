package org.contend.core.trace;

import java.io.BufferedInputStream;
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
import java.util.zip.ZipException;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZIOException;
import org.tukaani.xz.XZInputStream;

/** Opens a trace file, whatever its first bytes say of compression and encoding. */
final class TraceBytes {
  private static final int HEAD = 512;
  private static final String GZIP = "\037\213";
  private static final String XZ = "\3757zXZ\0";
  private static final String REPACK = "; unpack it, or use gzip or xz";
  private static final String EXTRACT = " archive; extract the traces from it";

  private record Foreign(int offset, String signature, String problem) {}

  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign(0, "(\265/\375", "the file is packed with zstd" + REPACK),
          new Foreign(0, "BZh", "the file is packed with bzip2" + REPACK),
          new Foreign(0, "\004\"M\030", "the file is packed with lz4" + REPACK),
          new Foreign(0, "\037\235", "the file is packed with compress" + REPACK),
          new Foreign(0, GZIP, "the file is packed twice; unpack it once"),
          new Foreign(0, XZ, "the file is packed twice; unpack it once"),
          new Foreign(0, "PK\003\004", "this is a zip" + EXTRACT),
          new Foreign(0, "7z\274\257", "this is a 7z" + EXTRACT),
          new Foreign(0, "Rar!\032", "this is a rar" + EXTRACT),
          new Foreign(257, "ustar\0", "this is a tar" + EXTRACT),
          new Foreign(257, "ustar  \0", "this is a tar" + EXTRACT),
          new Foreign(
              0, "gem5", "this is a binary gem5 trace; convert it with decode_packet_trace.py"),
          new Foreign(
              0,
              "version https://git-lfs",
              "this is a Git LFS pointer; fetch the trace with git lfs pull"));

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

  /** The file's first bytes, unpacked. */
  static byte[] head(Path path) {
    try (InputStream input = unpacked(path)) {
      return input.readNBytes(HEAD);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The file's bytes, unpacked. */
  static InputStream unpacked(Path path) {
    return open(path, false);
  }

  /** The file's text, one byte for each ASCII character. */
  static InputStream text(Path path) {
    return open(path, true);
  }

  static void close(Path path, InputStream input) {
    try {
      input.close();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  static TraceException unreadable(Path path, IOException cause) {
    String problem = "cannot read the file: " + cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file";
    } else if (cause instanceof EOFException) {
      problem = "the packed data end too early: the file was cut short";
    } else if (cause instanceof ZipException) {
      problem = "the gzip data are damaged: " + cause.getMessage();
    } else if (cause instanceof MemoryLimitException) {
      problem = "unpacking the file needs more memory than Java has; unpack it with xz first";
    } else if (cause instanceof XZIOException) {
      problem = "the xz data are damaged: " + cause.getMessage();
    }
    TraceException exception = new TraceException(path, problem);
    exception.initCause(cause);
    return exception;
  }

  private static InputStream open(Path path, boolean asText) {
    attributes(path);
    try {
      // Unlike a channel, a FileInputStream is not closed under its reader by an interrupt.
      InputStream file =
          path.getFileSystem().equals(FileSystems.getDefault())
              ? new FileInputStream(path.toFile())
              : Files.newInputStream(path);
      try {
        PushbackInputStream input = unpack(new PushbackInputStream(file, HEAD));
        String head = peek(input);
        for (Foreign foreign : FOREIGN) {
          if (head.startsWith(foreign.signature(), foreign.offset())) {
            throw new TraceException(path, foreign.problem());
          }
        }
        return asText ? decoded(input, head) : input;
      } catch (IOException | TraceException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static PushbackInputStream unpack(PushbackInputStream input) throws IOException {
    String head = peek(input);
    if (head.startsWith(GZIP)) {
      return new PushbackInputStream(new GzipInput(input), HEAD);
    }
    if (head.startsWith(XZ)) {
      // The file names the size of its dictionary, which may be gigabytes.
      int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048);
      return new PushbackInputStream(
          new XZInputStream(new BufferedInputStream(input), kibibytes), HEAD);
    }
    return input;
  }

  private static InputStream decoded(InputStream input, String head) {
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

  private static String peek(PushbackInputStream input) throws IOException {
    byte[] head = input.readNBytes(HEAD);
    input.unread(head);
    return new String(head, StandardCharsets.ISO_8859_1);
  }
}
