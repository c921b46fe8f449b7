package org.contend.scenario.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;

/**
 * The folder of one scenario's results, locked for as long as it is open. The outputs lie at its
 * top and the store in {@code .contend}; no file of a user's is ever touched. Every method reports
 * trouble as a {@link FolderException}.
 */
public final class ResultsFolder implements AutoCloseable {

  static final String RESULTS = "results.json";
  static final String STORE = ".contend";

  private static final String LOG_PREFIX = "points-";

  private final Path folder;
  private final FolderOwnership ownership;
  private final boolean overwrite;
  private final FolderLock lock;
  private final Path logFile;
  private final PointLog log;

  private ResultsFolder(Path folder, FolderOwnership ownership, boolean overwrite, FolderLock lock)
      throws IOException {
    this.folder = folder;
    this.ownership = ownership;
    this.overwrite = overwrite;
    this.lock = lock;
    this.logFile = folder.resolve(STORE).resolve(LOG_PREFIX + Build.ofContend().substring(0, 32));
    this.log = new PointLog(logFile);
  }

  /**
   * Opens a folder for a run, and makes it if need be.
   *
   * @param folder where the results go
   * @param scenario the scenario's name
   * @param overwrite whether to take over a folder that belongs to another scenario
   */
  public static ResultsFolder open(Path folder, String scenario, boolean overwrite) {
    return open(folder, new FolderUse(scenario, Optional.empty(), true, List.of()), overwrite);
  }

  /** The same, where more is known of the run than its scenario's name. */
  public static ResultsFolder open(Path folder, FolderUse use, boolean overwrite) {
    FolderOwnership ownership = new FolderOwnership(folder, use);
    try {
      // Asked before the lock, so that a refusal leaves no trace, and again once it is held.
      if (!overwrite) {
        ownership.requireOwn();
        requireReplaceable(folder, use.outputs());
        ownership.requireNoSimulationLost();
      }
      FolderLock lock = lock(folder);
      try {
        if (!overwrite) {
          ownership.requireOwn();
        }
        remove(folder, file -> file.toString().endsWith(StagedFiles.SUFFIX));
        if (!ownership.isRecorded()) {
          record(folder, FolderOwnership.OWNER, use.scenario());
        }
        return new ResultsFolder(folder, ownership, overwrite, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw FolderException.refusal("cannot use " + folder + " for results", e);
    }
  }

  /** Writes the outputs again from the folder's {@code results.json}, and returns what it holds. */
  public static Results rebuild(Path folder, List<Output> outputs, boolean overwrite) {
    Path file = folder.resolve(RESULTS);
    if (!Files.isRegularFile(file)) {
      boolean started = Files.isDirectory(folder.resolve(STORE));
      throw FolderException.refusal(
          started
              ? folder
                  + " has no "
                  + RESULTS
                  + ". Run its scenario again with the same --out: the stored points are reused"
              : folder
                  + " is no results folder: it has no "
                  + RESULTS
                  + ". `contend run FILE --out DIR` makes one");
    }
    try {
      ResultsJson.readWithoutPoints(file);
      if (!overwrite) {
        requireOutputsReplaceable(folder, outputs);
      }
      FolderLock lock = lock(folder);
      try (lock) {
        Results results = ResultsJson.read(file);
        replace(folder, results, outputs);
        return results;
      }
    } catch (IOException e) {
      throw FolderException.refusal("cannot rebuild from " + file, e);
    }
  }

  /** The points that this build of Contend has finished here. */
  public PointStore points() {
    return log;
  }

  /**
   * Writes {@code results.json} and the outputs. If one cannot be written, none is replaced.
   *
   * @return a copy of the earlier results, if they may have been those of another scenario
   */
  public Optional<Path> publish(Results results, List<Output> outputs) {
    List<Output> all = new ArrayList<>(outputs);
    all.add(Output.of(RESULTS, ResultsJson::write));
    try {
      if (!overwrite) {
        // The user may have edited a file during the run.
        requireReplaceable(folder, outputs);
      }
      Optional<Path> spare =
          overwrite || ownership.isSameSource() ? Optional.empty() : keepEarlierResults();
      replace(folder, results, all);
      record(folder, FolderOwnership.SOURCE, ownership.source());
      if (spare.isPresent() && Files.mismatch(spare.get(), folder.resolve(RESULTS)) < 0) {
        Files.delete(spare.get());
        spare = Optional.empty();
      }
      // Until now, going back to another build would have found its points.
      remove(
          folder,
          file -> file.getFileName().toString().startsWith(LOG_PREFIX) && !file.equals(logFile));
      return spare;
    } catch (IOException e) {
      throw FolderException.failure("cannot update " + folder, e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      log.close();
    } catch (IOException e) {
      throw FolderException.failure("cannot close " + logFile, e);
    }
  }

  private static FolderLock lock(Path folder) throws IOException {
    Files.createDirectories(folder);
    return FolderLock.take(Files.createDirectories(folder.resolve(STORE)));
  }

  private static void requireReplaceable(Path folder, List<Output> outputs) {
    new WrittenFiles(folder)
        .requireReplaceable(RESULTS, file -> FolderOwnership.nameIn(file).isPresent());
    requireOutputsReplaceable(folder, outputs);
  }

  private static void requireOutputsReplaceable(Path folder, List<Output> outputs) {
    for (Output output : outputs) {
      new WrittenFiles(folder).requireReplaceable(output.fileName(), output::recognizes);
    }
  }

  /** The other outputs can be made again from this one. */
  private Optional<Path> keepEarlierResults() throws IOException {
    Path results = folder.resolve(RESULTS);
    if (!Files.exists(results)) {
      return Optional.empty();
    }
    Path copy = folder.resolve("results-" + Digests.hex(results).substring(0, 8) + ".json");
    // A copy that a full disk cut short must not pass for a whole one.
    return Files.exists(copy) && Files.mismatch(results, copy) < 0
        ? Optional.empty()
        : Optional.of(Files.copy(results, copy, StandardCopyOption.REPLACE_EXISTING));
  }

  private static void record(Path folder, String name, String text) {
    try (StagedFiles drafts = new StagedFiles(folder.resolve(STORE))) {
      drafts.add(folder.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      drafts.commit();
    }
  }

  private static void replace(Path folder, Results results, List<Output> outputs) {
    Map<String, WrittenFiles.Content> files = new LinkedHashMap<>();
    outputs.forEach(it -> files.put(it.fileName(), out -> it.content().write(results, out)));
    new WrittenFiles(folder).replace(files);
  }

  private static void remove(Path folder, Predicate<Path> stale) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(STORE))) {
      for (Path file : files.filter(stale).toList()) {
        Files.delete(file);
      }
    }
  }
}
