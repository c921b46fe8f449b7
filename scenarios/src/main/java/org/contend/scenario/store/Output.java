package org.contend.scenario.store;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;

/**
 * A file of a results folder that is made from the results, such as {@code results.csv}.
 *
 * @param signature a line that only this output has, if each version writes the rest otherwise
 */
public record Output(String fileName, Content content, Optional<String> signature) {

  /** Writes the whole file. The stream is buffered, and may be closed or left open. */
  @FunctionalInterface
  public interface Content {
    void write(Results results, OutputStream out) throws IOException;
  }

  public static Output of(String fileName, Content content) {
    return new Output(fileName, content, Optional.empty());
  }

  /** Whether the file has the signature, or else the rows that the results beside it give. */
  boolean recognizes(Path file) throws IOException {
    Path results = file.resolveSibling(ResultsFolder.RESULTS);
    if (FolderOwnership.nameIn(results).isEmpty()) {
      return false;
    }
    try (BufferedReader found = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      return signature.isPresent()
          ? found.lines().anyMatch(line -> line.contains(signature.get()))
          : hasRowsOf(ResultsJson.read(results), found);
    }
  }

  /** An earlier version's rows lack the last columns. */
  private boolean hasRowsOf(Results results, BufferedReader found) throws IOException {
    Path fresh = Files.createTempFile("contend", null);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(fresh))) {
        content.write(results, out);
      }
      try (BufferedReader rows = Files.newBufferedReader(fresh, StandardCharsets.ISO_8859_1)) {
        for (String row = rows.readLine(); row != null; row = rows.readLine()) {
          if (!(row + ",").startsWith(found.readLine() + ",")) {
            return false;
          }
        }
        return found.read() < 0;
      }
    } finally {
      Files.delete(fresh);
    }
  }
}
