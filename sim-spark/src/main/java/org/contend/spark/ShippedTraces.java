package org.contend.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.contend.scenario.read.grammar.TraceLocator;

/**
 * Trace files that Spark copies to the executors. Spark knows a file by its bare name, which two
 * traces may share, so each travels under a new name and gets its own back on arrival.
 *
 * @param names the name under which each of the driver's paths travels
 */
record ShippedTraces(Map<String, String> names) implements TraceLocator, Serializable {

  static ShippedTraces send(List<Path> files, JavaSparkContext spark) throws IOException {
    Map<String, String> names = new HashMap<>();
    // Spark removes this folder when it stops.
    Path outgoing = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "outgoing");
    for (Path file : files) {
      Path alias = outgoing.resolve("trace-" + UUID.randomUUID());
      linkOrCopy(file, alias);
      spark.addFile(alias.toUri().toString());
      names.put(file.toString(), String.valueOf(alias.getFileName()));
    }
    return new ShippedTraces(names);
  }

  /** On an executor: the copy of one of the driver's files, with the name that results show. */
  @Override
  public Path locate(Path original) {
    Path arrived =
        Path.of(
            SparkFiles.get(
                Objects.requireNonNull(names.get(original.toString()), "a trace was not shipped")));
    try {
      Path copy =
          Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "trace")
              .resolve(original.getFileName());
      linkOrCopy(arrived, copy);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * On an executor: what the driver found in a folder, so that a pattern matches the same files.
   */
  @Override
  public List<Path> list(Path folder) {
    return names.keySet().stream()
        .flatMap(name -> Stream.iterate(Path.of(name), Objects::nonNull, Path::getParent))
        .filter(
            path -> path.getFileName() != null && folder.resolve(path.getFileName()).equals(path))
        .distinct()
        .toList();
  }

  /** A bundled trace lies inside the jar, and some file systems have no links. */
  private static void linkOrCopy(Path file, Path alias) throws IOException {
    try {
      Files.createSymbolicLink(alias, file.toRealPath());
    } catch (IOException | UnsupportedOperationException | ProviderMismatchException e) {
      Files.copy(file, alias);
    }
  }
}
