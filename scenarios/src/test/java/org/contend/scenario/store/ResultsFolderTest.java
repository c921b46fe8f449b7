package org.contend.scenario.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.contend.scenario.results.PackedPoint;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.results.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {

  private static final Output CSV =
      Output.of(
          "results.csv",
          (results, out) -> out.write(results.name().getBytes(StandardCharsets.UTF_8)));

  @TempDir Path folder;

  @Test
  void anotherScenarioIsRefusedUnlessItOverwrites() throws IOException {
    publish("first", false);
    Files.writeString(folder.resolve("notes.txt"), "mine");

    assertRefused(() -> publish("second", false), "holds the results of \"first\"");
    assertThat(folder.resolve("results.csv")).hasContent("first");

    publish("second", true);
    assertThat(folder.resolve("results.csv")).hasContent("second");
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    assertRefused(() -> publish("first", false), "--overwrite");
  }

  @Test
  void anUnfinishedRunOwnsItsFolder() {
    ResultsFolder.open(folder, "first", false).close();

    assertRefused(() -> publish("second", false), "\"first\"");
    assertRefused(
        () -> ResultsFolder.rebuild(folder, List.of(CSV), false), "stored points are reused");
  }

  @Test
  void resultsCopiedWithoutTheStoreKeepTheirOwner(@TempDir Path copy) throws IOException {
    publish("first", false);
    Files.copy(folder.resolve("results.json"), copy.resolve("results.json"));

    assertRefused(() -> ResultsFolder.open(copy, "second", false), "\"first\"");
    ResultsFolder.open(copy, "first", false).close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "results.csv"})
  void aUsersFileOfAnOutputsNameIsLeftAlone(String name) throws IOException {
    Files.writeString(folder.resolve(name), "mine");

    assertRefused(() -> publish("first", false), name);
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");

    assertRefused(() -> ResultsFolder.open(file, "first", true), "is a file, not a folder");
  }

  @Test
  void aSecondRunIsKeptOutUntilTheFirstEnds() {
    publish("first", false);
    try (ResultsFolder running = ResultsFolder.open(folder, "first", false)) {
      assertRefused(() -> publish("first", true), "in use");
      assertRefused(() -> ResultsFolder.rebuild(folder, List.of(CSV), false), "in use");
      running.points().keep("key", PackedPoint.of(Samples.point(4)));
    }
    try (ResultsFolder next = ResultsFolder.open(folder, "first", false)) {
      assertThat(next.points().find("key")).isPresent();
    }
  }

  @Test
  void oneFailingOutputReplacesNone() throws IOException {
    publish("first", false);
    Output failing =
        Output.of(
            "report.html",
            (results, out) -> {
              throw new IOException("No space left on device");
            });

    try (ResultsFolder open = ResultsFolder.open(folder, "second", true)) {
      assertThatThrownBy(() -> open.publish(Samples.results("second"), List.of(CSV, failing)))
          .hasMessageContainingAll("report.html", "No space left");
    }

    assertThat(folder.resolve("results.csv")).hasContent("first");
    assertThat(ResultsJson.read(folder.resolve("results.json")).name()).isEqualTo("first");
    assertThat(folder.resolve(".contend")).isDirectoryNotContaining("glob:**.draft");
  }

  @Test
  void anOutputThatCannotBeMovedIntoPlaceLeavesTheOthersAsTheyWere() throws IOException {
    Files.createDirectories(folder.resolve("results.json/in the way"));
    assertThatThrownBy(() -> publish("first", true)).hasMessageContaining("cannot replace");
    assertThat(folder.resolve("results.csv")).doesNotExist();

    Files.writeString(folder.resolve("results.csv"), "old");
    assertThatThrownBy(() -> publish("first", true)).hasMessageContaining("cannot replace");
    assertThat(folder.resolve("results.csv")).hasContent("old");
    assertThat(folder.resolve(".contend").toFile().list()).noneMatch(n -> n.endsWith(".draft"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aReplacedOutputKeepsItsPermissions() throws IOException {
    publish("first", false);
    Path csv = folder.resolve("results.csv");
    Files.setPosixFilePermissions(csv, PosixFilePermissions.fromString("r--rw----"));
    publish("second", true);
    assertThat(csv).hasContent("second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(csv)))
        .isEqualTo("r--rw----");
  }

  @Test
  void anotherBuildsPointsAreNeverFoundAndGoOnceResultsAreOut() throws IOException {
    Path stale = Files.createDirectory(folder.resolve(".contend")).resolve("points-0123");
    try (PointLog log = new PointLog(stale)) {
      log.keep("key", PackedPoint.of(Samples.point(4)));
    }

    try (ResultsFolder open = ResultsFolder.open(folder, "first", false)) {
      assertThat(open.points().find("key")).isEmpty();
      assertThat(stale).exists();
      open.publish(Samples.results("first"), List.of());
    }
    assertThat(stale).doesNotExist();
  }

  @Test
  void rebuildingWritesTheOutputsFromTheJson() throws IOException {
    publish("first", false);
    Files.delete(folder.resolve("results.csv"));

    assertThat(ResultsFolder.rebuild(folder, List.of(CSV), false).points()).hasSize(2);
    assertThat(folder.resolve("results.csv")).hasContent("first");
  }

  private void publish(String name, boolean overwrite) {
    try (ResultsFolder open =
        ResultsFolder.open(
            folder, new FolderUse(name, Optional.empty(), true, List.of(CSV)), overwrite)) {
      open.publish(Samples.results(name), List.of(CSV));
    }
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run)
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(FolderException.class, e -> assertThat(e.isRefusal()).isTrue());
  }

  @Test
  void aFileThatIsEditedDuringTheRunIsLeftAlone() throws IOException {
    publish("first", false);

    try (ResultsFolder open = ResultsFolder.open(folder, "first", false)) {
      Files.writeString(folder.resolve("results.csv"), "edited");
      assertRefused(() -> open.publish(Samples.results("first"), List.of(CSV)), "results.csv");
    }

    assertThat(folder.resolve("results.csv")).hasContent("edited");
  }
}
