package org.contend.scenario.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;

/**
 * The folder of one scenario's results, locked for as long as it is open. The outputs lie at its
 * top and the store in {@code .contend}; no other file is ever touched. Every method reports
 * trouble as a {@link FolderException}.
 */
public final class ResultsFolder implements AutoCloseable {

  static final String RESULTS = "results.json";
  static final String STORE = ".contend";

  private static final String LOG_PREFIX = "points-";

  private final Path folder;
  private final FolderLock lock;
  private final Path logFile;
  private final PointLog log;

  private ResultsFolder(Path folder, FolderLock lock) throws IOException {
    this.folder = folder;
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
    FolderOwnership ownership = new FolderOwnership(folder);
    try {
      // Asked before the lock, so that a refusal leaves no trace, and again once it is held.
      if (!overwrite) {
        ownership.requireFreeFor(scenario);
      }
      FolderLock lock = lock(folder);
      try {
        if (!overwrite) {
          ownership.requireFreeFor(scenario);
        }
        remove(folder, file -> file.toString().endsWith(StagedFiles.SUFFIX));
        claim(ownership, scenario, folder);
        return new ResultsFolder(folder, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw FolderException.refusal("cannot use " + folder + " for results", e);
    }
  }

  /** Writes the outputs again from the folder's {@code results.json}, and returns what it holds. */
  public static Results rebuild(Path folder, List<Output> outputs) {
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

  /** Writes {@code results.json} and the outputs. If one cannot be written, none is replaced. */
  public void publish(Results results, List<Output> outputs) {
    List<Output> all = new ArrayList<>(outputs);
    all.add(Output.of(RESULTS, ResultsJson::write));
    replace(folder, results, all);
    try {
      // Until now, going back to another build would have found its points.
      remove(
          folder,
          file -> file.getFileName().toString().startsWith(LOG_PREFIX) && !file.equals(logFile));
    } catch (IOException e) {
      throw FolderException.failure("cannot remove stale points from " + folder, e);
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

  private static void claim(FolderOwnership ownership, String scenario, Path folder)
      throws IOException {
    if (!ownership.isRecordedFor(scenario)) {
      try (StagedFiles drafts = new StagedFiles(folder.resolve(STORE))) {
        drafts.add(ownership.file(), out -> out.write(scenario.getBytes(StandardCharsets.UTF_8)));
        drafts.commit();
      }
    }
  }

  private static void replace(Path folder, Results results, List<Output> outputs) {
    try (StagedFiles drafts = new StagedFiles(folder.resolve(STORE))) {
      for (Output output : outputs) {
        drafts.add(folder.resolve(output.fileName()), out -> output.write(results, out));
      }
      drafts.commit();
    }
  }

  private static void remove(Path folder, Predicate<Path> stale) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(STORE))) {
      for (Path file : files.filter(stale).toList()) {
        Files.delete(file);
      }
    }
  }
}
