package org.contend.scenario.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;

/** Writes files in a folder, and notes their checksums so as to know them again. */
public final class WrittenFiles {

  /** Writes the bytes of one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Tells Contend's file from a user's where no checksum was noted, as in a copied folder. */
  @FunctionalInterface
  public interface Recognizer {
    boolean isOwn(Path file) throws IOException;
  }

  private final Path folder;
  private final Path store;
  private final Path checksums;

  public WrittenFiles(Path folder) {
    this.folder = folder;
    this.store = folder.resolve(ResultsFolder.STORE);
    this.checksums = store.resolve("written");
  }

  /** Refuses a file of this name that is not as Contend wrote it. */
  public void requireReplaceable(String name, Recognizer recognizer) {
    Path file = folder.resolve(name);
    try {
      List<String> noted = noted().stream().filter(line -> line.startsWith(name + " ")).toList();
      if (Files.exists(file)
          && !(noted.isEmpty() ? recognizer.isOwn(file) : noted.contains(entry(name, file)))) {
        throw FolderException.refusal(
            "%s already holds %s, which Contend did not write as it is now. Move it away, or give --overwrite to replace it"
                .formatted(folder, name));
      }
    } catch (IOException e) {
      throw FolderException.refusal("cannot read " + file, e);
    }
  }

  /** Replaces the files of these names. If one cannot be written, none is replaced. */
  public void replace(Map<String, Content> files) {
    try (StagedFiles drafts = new StagedFiles(Files.createDirectories(store))) {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        String name = file.getKey();
        String entry = entry(name, drafts.add(folder.resolve(name), file.getValue()));
        // The older entries stay, so that a kill between the moves leaves every file known.
        if (!noted().contains(entry)) {
          Files.writeString(
              checksums, "\n" + entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
      }
      drafts.commit();
    } catch (IOException e) {
      throw FolderException.failure("cannot write " + checksums, e);
    }
  }

  private List<String> noted() throws IOException {
    return Files.exists(checksums)
        ? Files.readAllLines(checksums, StandardCharsets.ISO_8859_1)
        : List.of();
  }

  private static String entry(String name, Path content) throws IOException {
    return name + " " + Digests.hex(content);
  }
}
