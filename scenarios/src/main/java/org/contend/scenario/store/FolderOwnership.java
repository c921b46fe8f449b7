package org.contend.scenario.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.ResultsJson;

/**
 * Whose a results folder is: that of a scenario's name and, since names repeat, of its file.
 * Nothing here writes to it.
 */
final class FolderOwnership {

  /** Names the scenario from the moment a run starts. */
  static final String OWNER = ResultsFolder.STORE + "/owner";

  /** Has the paths of the file that gave the results, one a line. */
  static final String SOURCE = ResultsFolder.STORE + "/source";

  private final Path folder;
  private final Path results;
  private final FolderUse use;

  FolderOwnership(Path folder, FolderUse use) {
    this.folder = folder;
    this.results = folder.resolve(ResultsFolder.RESULTS);
    this.use = use;
  }

  boolean isRecorded() throws IOException {
    return recorded(OWNER).equals(Optional.of(use.scenario()));
  }

  /** Refuses a folder that is another scenario's. */
  void requireOwn() throws IOException {
    Optional<String> owner = recorded(OWNER).or(() -> nameIn(results));
    if (owner.isPresent() && !owner.get().equals(use.scenario())) {
      throw refuse("the results of \"" + owner.get() + "\", not of \"" + use.scenario() + "\"");
    }
    if (use.file().isPresent() && Files.exists(results) && !isSameSource()) {
      for (String path : recordedPaths()) {
        Path other = folder.toRealPath().resolve(path).normalize();
        if (Files.isRegularFile(other)) {
          throw refuse("the results of " + other + ", not of " + use.file().get());
        }
      }
    }
  }

  /** Refuses to put the models' figures alone in the place of a simulation's. */
  void requireNoSimulationLost() throws IOException {
    if (!use.simulates()
        && Files.exists(results)
        && ResultsJson.read(results).points().stream()
            .map(PointResult::simulation)
            .anyMatch(Optional::isPresent)) {
      throw refuse("simulated results, which the models alone would replace");
    }
  }

  /** Whether the results are known to come from this very file. */
  boolean isSameSource() throws IOException {
    return isRerun() || recordedPaths().stream().anyMatch(ownPaths()::contains);
  }

  /** What {@link #SOURCE} is to hold after this run. */
  String source() throws IOException {
    return String.join("\n", isRerun() ? recordedPaths() : ownPaths());
  }

  /** The scenario of a results file; empty for any other file. */
  static Optional<String> nameIn(Path results) {
    try {
      return Optional.of(ResultsJson.readWithoutPoints(results).name());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private boolean isRerun() throws IOException {
    return use.file().isPresent()
        && Files.exists(results)
        && Files.isSameFile(results, use.file().get());
  }

  /** The relative path outlasts a move of the whole project, and the other one of this folder. */
  private List<String> ownPaths() throws IOException {
    if (use.file().isEmpty()) {
      return List.of();
    }
    Path file = use.file().get().toRealPath();
    Path here = folder.toRealPath();
    return here.getRoot().equals(file.getRoot())
        ? List.of(here.relativize(file).toString(), file.toString())
        : List.of(file.toString());
  }

  private List<String> recordedPaths() throws IOException {
    return recorded(SOURCE).orElse("").lines().toList();
  }

  private Optional<String> recorded(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file)
        ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        : Optional.empty();
  }

  private FolderException refuse(String content) {
    return FolderException.refusal(
        "%s holds %s. Choose another folder, or give --overwrite to replace what is there"
            .formatted(folder, content));
  }
}
