package org.contend.scenario.read;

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
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.DocumentParser;
import org.contend.scenario.read.tree.FileLimits;
import org.contend.scenario.read.tree.Spelling;
import org.contend.scenario.read.tree.UnreadableException;

/** Gets the bytes of a scenario, or says why there are none. */
public final class ScenarioFile {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(ya?ml|json[c5]?|txt)$");

  private ScenarioFile() {}

  public static byte[] read(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new UnreadableException(Position.of(source), "this is a folder, not a scenario file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > FileLimits.BYTES) {
        throw tooLarge(source);
      }
      return read(in, source);
    } catch (NoSuchFileException e) {
      throw new UnreadableException(Position.of(source), "no such file" + neighbour(file));
    } catch (AccessDeniedException e) {
      throw new UnreadableException(Position.of(source), "cannot be read: permission denied");
    } catch (IOException e) {
      throw new UnreadableException(Position.of(source), "cannot be read: " + e.getMessage());
    }
  }

  public static byte[] read(InputStream in, String source) {
    try {
      byte[] bytes = in.readNBytes(FileLimits.BYTES);
      if (bytes.length == FileLimits.BYTES && in.read() >= 0) {
        throw tooLarge(source);
      }
      return bytes;
    } catch (IOException e) {
      throw new UnreadableException(Position.of(source), "cannot be read: " + e.getMessage());
    }
  }

  /** Whether a file's name ends as a scenario's does. */
  public static boolean isScenario(String name) {
    return name.matches("(?i).*\\.(ya?ml|json)");
  }

  /** A file's name without its folders and its extension. */
  public static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = EXTENSION.matcher(name).replaceFirst("");
    return Spelling.trim(stem).isEmpty() ? "scenario" : stem;
  }

  private static UnreadableException tooLarge(String source) {
    return new UnreadableException(Position.of(source), DocumentParser.TOO_LARGE);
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
