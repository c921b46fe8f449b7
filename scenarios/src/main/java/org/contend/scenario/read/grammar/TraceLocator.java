package org.contend.scenario.read.grammar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where a scenario's trace files really are, which on a cluster is not where it says. */
@FunctionalInterface
public interface TraceLocator {
  /** The file to read in place of this one. */
  Path locate(Path written);

  /** What lies in a folder that the scenario names; nothing if it is no folder. */
  default List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
