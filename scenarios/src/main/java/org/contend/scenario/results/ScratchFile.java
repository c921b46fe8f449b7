package org.contend.scenario.results;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A temporary file, made on first use, that vanishes once nothing refers to it. */
final class ScratchFile {

  private @Nullable RandomAccessFile file;
  private long end;

  /** Moves the bytes out of the heap, and returns the way to get them back. */
  synchronized Supplier<byte[]> save(byte[] bytes) {
    long start = end;
    int length = bytes.length;
    try {
      file().seek(start);
      file().write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    end += length;
    return () -> load(start, length);
  }

  private synchronized byte[] load(long start, int length) {
    byte[] bytes = new byte[length];
    try {
      file().seek(start);
      file().readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes;
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      File path = Files.createTempFile("contend-", ".points").toFile();
      file = new RandomAccessFile(path, "rw");
      // Unlinked at once, it is left behind by no kill. Windows refuses that for an open file.
      if (!path.delete()) {
        path.deleteOnExit();
      }
    }
    return file;
  }

  private static UncheckedIOException failure(IOException cause) {
    String folder = System.getProperty("java.io.tmpdir");
    return new UncheckedIOException(
        "cannot keep a large sweep's points in " + folder + ": " + cause.getMessage(), cause);
  }
}
