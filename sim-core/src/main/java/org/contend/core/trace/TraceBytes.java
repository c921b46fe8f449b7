package org.contend.core.trace;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BOMInputStream;

/** Opens a trace file, and unpacks it if its first bytes are those of gzip, xz or bzip2. */
final class TraceBytes {
  private static final int SIGNATURE = 6;

  private TraceBytes() {}

  static BasicFileAttributes attributes(Path path) {
    BasicFileAttributes attributes =
        attempt(path, () -> Files.readAttributes(path, BasicFileAttributes.class));
    if (attributes.isDirectory()) {
      throw new TraceException(path, "this is a folder; list the trace files in it");
    }
    if (!attributes.isRegularFile()) {
      throw new TraceException(path, "a trace is read more than once, so save it to a file first");
    }
    return attributes;
  }

  static InputStream open(Path path) throws IOException {
    // Unlike a channel, a FileInputStream is not closed under its reader by an interrupt.
    InputStream file =
        new BufferedInputStream(
            path.getFileSystem().equals(FileSystems.getDefault())
                ? new FileInputStream(path.toFile())
                : Files.newInputStream(path));
    try {
      return unpacked(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** The file as UTF-8, unless a byte-order mark says that it is UTF-16. */
  static Reader text(Path path) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(open(path))
            .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_8)
            .get();
    return new InputStreamReader(bytes, bytes.hasBOM() ? bytes.getBOMCharsetName() : "UTF-8");
  }

  /** Does something with a file, and puts any failure into words. */
  static <T> T attempt(Path path, IOSupplier<T> action) {
    try {
      return action.get();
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
    }
    TraceException exception = new TraceException(path, problem);
    exception.initCause(cause);
    return exception;
  }

  /** Files that were joined have several members, of which all but the first are easily lost. */
  private static InputStream unpacked(InputStream file) throws IOException {
    file.mark(SIGNATURE);
    byte[] head = file.readNBytes(SIGNATURE);
    file.reset();
    if (GzipCompressorInputStream.matches(head, head.length)) {
      return GzipCompressorInputStream.builder()
          .setInputStream(file)
          .setDecompressConcatenated(true)
          .get();
    }
    if (XZCompressorInputStream.matches(head, head.length)) {
      // The file names the size of its dictionary, which may be gigabytes.
      long halfTheHeap = Runtime.getRuntime().maxMemory() / 2048;
      return XZCompressorInputStream.builder()
          .setInputStream(file)
          .setDecompressConcatenated(true)
          .setMemoryLimitKiB((int) Math.min(Integer.MAX_VALUE, halfTheHeap))
          .get();
    }
    return BZip2CompressorInputStream.matches(head, head.length)
        ? new BZip2CompressorInputStream(file, true)
        : file;
  }
}
