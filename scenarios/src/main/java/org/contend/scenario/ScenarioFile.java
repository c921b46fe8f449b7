package org.contend.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contend.scenario.document.Documents;
import org.contend.scenario.document.FileLimits;
import org.contend.scenario.document.Spelling;

/** Gets the bytes of a scenario, or says why there are none. */
final class ScenarioFile {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(ya?ml|json[c5]?|txt)$");

  private ScenarioFile() {}

  static byte[] read(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw ScenarioException.of(source, "this is a folder, not a scenario file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > FileLimits.BYTES) {
        throw tooLarge(source);
      }
      return read(in, source);
    } catch (NoSuchFileException e) {
      throw ScenarioException.of(source, "no such file" + neighbour(file));
    } catch (AccessDeniedException e) {
      throw ScenarioException.of(source, "cannot be read: permission denied");
    } catch (IOException e) {
      throw ScenarioException.of(source, "cannot be read: " + e.getMessage());
    }
  }

  static byte[] read(InputStream in, String source) {
    try {
      byte[] bytes = in.readNBytes(FileLimits.BYTES);
      if (bytes.length == FileLimits.BYTES && in.read() >= 0) {
        throw tooLarge(source);
      }
      return bytes;
    } catch (IOException e) {
      throw ScenarioException.of(source, "cannot be read: " + e.getMessage());
    }
  }

  /** Whether a file's name ends as a scenario's does. */
  static boolean isScenario(String name) {
    return name.matches("(?i).*\\.(ya?ml|json)");
  }

  /** A file's name without its folders and its extension. */
  static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = EXTENSION.matcher(name).replaceFirst("");
    return Spelling.trim(stem).isEmpty() ? "scenario" : stem;
  }

  private static ScenarioException tooLarge(String source) {
    return ScenarioException.of(source, Documents.TOO_LARGE);
  }

  private static String neighbour(Path missing) {
    try (Stream<Path> files = Files.list(missing.resolveSibling(""))) {
      List<String> names =
          files
              .limit(10_000)
              .map(file -> String.valueOf(file.getFileName()))
              .filter(ScenarioFile::isScenario)
              .sorted()
              .toList();
      String nearest =
          Spelling.nearest(
              stem(missing.toString()), names.stream().map(ScenarioFile::stem).toList());
      return names.stream()
          .filter(name -> stem(name).equals(nearest))
          .findFirst()
          .map(name -> ". Did you mean " + missing.resolveSibling(name) + "?")
          .orElse("");
    } catch (IOException | UncheckedIOException noFolderToLookIn) {
      return "";
    }
  }
}
