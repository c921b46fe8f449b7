package org.contend.scenario.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files written in full beside the store, and only then moved over the ones that they replace. */
final class StagedFiles implements AutoCloseable {

  static final String SUFFIX = ".draft";

  private static final int BUFFER = 1 << 16;

  private final Path folder;
  private final Map<Path, Path> targets = new LinkedHashMap<>();

  StagedFiles(Path folder) {
    this.folder = folder;
  }

  /** Writes the draft of a file, and returns where it is. */
  Path add(Path target, WrittenFiles.Content content) {
    Path draft = folder.resolve(target.getFileName() + SUFFIX);
    targets.put(draft, target);
    // A killed run may have left one that is read-only.
    draft.toFile().delete();
    try (FileOutputStream file = new FileOutputStream(draft.toFile())) {
      keepPermissions(target, draft);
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
      return draft;
    } catch (IOException e) {
      throw FolderException.failure("cannot write " + target, e);
    }
  }

  /** Moves the drafts into place, each in one step. If one fails, the old files are put back. */
  void commit() {
    List<Path> replaced = new ArrayList<>();
    targets.forEach(
        (draft, target) -> {
          try {
            keepOld(target);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            replaced.add(target);
          } catch (IOException e) {
            throw FolderException.failure("cannot replace " + target + putBack(replaced), e);
          }
        });
  }

  /** Removes what was not committed. Whatever stays is removed when the folder is next opened. */
  @Override
  public void close() {
    targets.forEach(
        (draft, target) -> {
          draft.toFile().delete();
          oldVersion(target).toFile().delete();
        });
  }

  private Path oldVersion(Path target) {
    return folder.resolve(target.getFileName() + ".old" + SUFFIX);
  }

  private void keepOld(Path target) throws IOException {
    Path old = oldVersion(target);
    Files.deleteIfExists(old);
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      try {
        Files.createLink(old, target);
      } catch (IOException | UnsupportedOperationException noLinks) {
        Files.copy(target, old, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  /** Returns a remark on the files that could not be put back, if any. */
  private String putBack(List<Path> replaced) {
    List<Path> left = new ArrayList<>();
    for (Path target : replaced) {
      try {
        if (Files.exists(oldVersion(target), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(oldVersion(target), target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.delete(target);
        }
      } catch (IOException e) {
        left.add(target.getFileName());
      }
    }
    return left.isEmpty() ? "" : ", or put back the old " + left;
  }

  /** Returns false where there is nothing to keep, or the file system does not allow it. */
  private static boolean keepPermissions(Path target, Path draft) {
    try {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      Files.setPosixFilePermissions(draft, old.permissions());
      Files.getFileAttributeView(draft, PosixFileAttributeView.class).setGroup(old.group());
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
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
