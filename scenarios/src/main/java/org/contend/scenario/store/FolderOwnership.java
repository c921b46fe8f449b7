package org.contend.scenario.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.contend.scenario.results.ResultsJson;

/** Whose a results folder is. Nothing here writes to it. */
final class FolderOwnership {

  /** The outputs that a run writes, and so would replace. */
  private static final List<String> OUTPUTS =
      List.of(ResultsFolder.RESULTS, "results.csv", "report.html");

  private final Path folder;

  FolderOwnership(Path folder) {
    this.folder = folder;
  }

  /** The file that names the scenario from the moment a run starts. */
  Path file() {
    return folder.resolve(ResultsFolder.STORE).resolve("owner");
  }

  boolean isRecordedFor(String scenario) throws IOException {
    return recorded().equals(Optional.of(scenario));
  }

  /** Refuses a folder where a run of this scenario would replace what is not its own. */
  void requireFreeFor(String scenario) throws IOException {
    Optional<String> owner = recorded().or(this::ownerOfResults);
    if (owner.isPresent() && !owner.get().equals(scenario)) {
      throw refuse("holds the results of \"" + owner.get() + "\", not of \"" + scenario + "\"");
    }
    for (String output : OUTPUTS) {
      if (owner.isEmpty() && Files.exists(folder.resolve(output))) {
        throw refuse("already holds a " + output + " that Contend does not know as its own");
      }
    }
  }

  private Optional<String> recorded() throws IOException {
    return Files.exists(file())
        ? Optional.of(new String(Files.readAllBytes(file()), StandardCharsets.UTF_8))
        : Optional.empty();
  }

  /** For a folder that was copied or checked in without its store. */
  private Optional<String> ownerOfResults() {
    try {
      return Optional.of(
          ResultsJson.readWithoutPoints(folder.resolve(ResultsFolder.RESULTS)).name());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private FolderException refuse(String problem) {
    return FolderException.refusal(
        folder
            + " "
            + problem
            + ". Choose another folder, or give --overwrite to replace what is there");
  }
}
