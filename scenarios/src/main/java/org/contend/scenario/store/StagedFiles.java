package org.contend.scenario.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files written in full beside the store, and only then moved over the ones that they replace. */
final class StagedFiles implements AutoCloseable {

  static final String SUFFIX = ".draft";

  private static final int BUFFER = 1 << 16;

  /** Writes the bytes of one file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final Map<Path, Path> targets = new LinkedHashMap<>();

  StagedFiles(Path folder) {
    this.folder = folder;
  }

  void add(Path target, Content content) {
    Path draft = folder.resolve(target.getFileName() + SUFFIX);
    targets.put(draft, target);
    try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
      Watched watched = new Watched(file);
      OutputStream out = new BufferedOutputStream(watched, BUFFER);
      try {
        content.writeTo(out);
        out.flush();
      } catch (RuntimeException e) {
        watched.rethrowFailure();
        throw e;
      }
      watched.rethrowFailure();
      file.getFD().sync();
    } catch (IOException e) {
      throw FolderException.failure("cannot write " + target, e);
    }
  }

  /** Moves the drafts into place, each in one step. */
  void commit() {
    targets.forEach(
        (draft, target) -> {
          try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw FolderException.failure("cannot replace " + target, e);
          }
        });
  }

  /** Removes what was not committed. Whatever stays is removed when the folder is next opened. */
  @Override
  public void close() {
    targets.keySet().forEach(draft -> draft.toFile().delete());
  }

  /** Remembers a failure that a writer swallows or wraps, and outlives the writer's close. */
  private static final class Watched extends FilterOutputStream {

    private @Nullable IOException failure;

    Watched(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public void close() {}

    void rethrowFailure() throws IOException {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
