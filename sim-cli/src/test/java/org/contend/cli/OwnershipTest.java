package org.contend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command destroys what is not its scenario's own, and an edited scenario just runs. */
class OwnershipTest {

  private static final String SYSTEM =
      "{name: Mine, sweep: {M: [%d]}, processors: 2, memories: $M, run: {cycles: 100}}";

  @TempDir Path home;
  private Path file;
  private Path out;
  private String first;

  @BeforeEach
  void runOnce() throws IOException {
    file = scenario("a", 2);
    out = home.resolve("a/out");
    run(file, out).text();
    first = Files.readString(out.resolve("results.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "size --require wait<=9"})
  void anotherFileOfTheSameNameIsRefusedUnlessItOverwrites(String command) throws IOException {
    Path other = scenario("b", 3);

    assertThat(Outcome.of("", command, other, "--out", out).refusal())
        .contains(file.toRealPath().toString(), "--overwrite");
    assertThat(out.resolve("results.json")).hasContent(first);

    Outcome.of("", command + " --overwrite", other, "--out", out).text();
    assertThat(run(file, out).refusal()).contains(other.toRealPath().toString());
    assertThat(copies(out)).isEmpty();
  }

  @Test
  void anEditedScenarioReplacesItsResults() throws IOException {
    assertReplaces(scenario("a", 3), out);
  }

  @Test
  void theWholeProjectCanBeCopiedOrMoved() throws IOException {
    Files.move(home.resolve("a"), home.resolve("b"));
    scenario("a", 2);

    assertReplaces(scenario("b", 3), home.resolve("b/out"));
  }

  @Test
  void theFolderCanBeMovedAlone() throws IOException {
    assertReplaces(scenario("a", 3), Files.move(out, home.resolve("elsewhere")));
  }

  @Test
  void theResultsCanBeRunAgainAndStayTheFilesOwn() throws IOException {
    Outcome.of("", "run --seed 2", out.resolve("results.json"), "--out", out).text();

    run(scenario("b", 3), out).refusal();
    assertReplaces(scenario("a", 3), out);
  }

  @Test
  void whereTheEarlierFileIsGoneItsResultsAreKept() throws IOException {
    Files.delete(file);

    assertThat(run(scenario("b", 3), out).err()).contains("Kept the earlier results as");
    assertThat(copies(out)).singleElement().satisfies(copy -> assertThat(copy).hasContent(first));
  }

  @Test
  void aScenarioWithoutAFileKeepsEarlierResultsThatDiffer() {
    Outcome.of(SYSTEM.formatted(2), "run - --out", out).text();
    assertThat(copies(out)).isEmpty();

    Outcome.of(SYSTEM.formatted(3), "run - --out", out).text();
    assertThat(copies(out)).singleElement().satisfies(copy -> assertThat(copy).hasContent(first));
  }

  @Test
  void solvingDropsNoSimulation() {
    assertThat(Outcome.of("", "solve", file, "--out", out).refusal()).contains("simulated results");
    assertThat(out.resolve("results.json")).hasContent(first);

    Outcome.of("", "solve --overwrite", file, "--out", out).text();
    Outcome.of("", "solve", file, "--out", out).text();
    run(file, out).text();
  }

  @ParameterizedTest
  @CsvSource({"results.csv, true", "report.html, true", "results.json, false"})
  void anEditedOutputIsLeftAlone(String name, boolean rebuilt) throws IOException {
    Path edited = Files.writeString(out.resolve(name), "\n\n", StandardOpenOption.APPEND);

    assertThat(run(file, out).refusal()).contains(name, "--overwrite");
    assertThat(Outcome.of("", "report", out).exitCode()).isEqualTo(rebuilt ? 2 : 0);
    assertThat(edited).content().endsWith("\n\n");

    Outcome.of("", "run --overwrite", file, "--out", out).text();
    run(file, out).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.csv", "report.html"})
  void aUsersFileBesideCopiedResultsIsLeftAlone(String name, @TempDir Path copy)
      throws IOException {
    Files.writeString(copy.resolve("results.json"), first);
    Path mine = Files.writeString(copy.resolve(name), "mine");

    assertThat(Outcome.of("", "report", copy).refusal()).contains(name);
    assertThat(run(file, copy).refusal()).contains(name);
    assertThat(copy.toFile().list()).containsOnly("results.json", name);
    assertThat(mine).hasContent("mine");

    Outcome.of("", "report --overwrite", copy).text();
    assertThat(mine).hasSameTextualContentAs(out.resolve(name));
  }

  @Test
  void outputsThatWereCopiedWithoutTheStoreAreKnownAgain(@TempDir Path copy) throws IOException {
    for (String name : List.of("results.json", "results.csv", "report.html")) {
      Files.copy(out.resolve(name), copy.resolve(name));
    }

    run(file, copy).text();

    assertThat(copies(copy)).isEmpty();
  }

  @Test
  void anEditedTableOfAllPapersIsLeftAlone(@TempDir Path papers) throws IOException {
    Outcome.of("", "reproduce markov --quick --out", papers).text();
    Outcome.of("", "report", papers).text();
    Path edited = Files.writeString(papers.resolve("papers.csv"), "mine");

    assertThat(Outcome.of("", "report", papers).refusal()).contains("papers.csv");
    Outcome.of("", "reproduce markov --quick --out", papers).refusal();
    assertThat(edited).hasContent("mine");
  }

  @Test
  void aWaveformReplacesOnlyAnEarlierOneOfContends() throws IOException {
    Path dump = Files.writeString(home.resolve("rtl.vcd"), "$date today $end");

    Outcome.of("", "timeline", file, "--vcd", dump).refusal();
    assertThat(dump).hasContent("$date today $end");

    Outcome.of("", "timeline", file, "--vcd", home.resolve("own.vcd")).text();
    Outcome.of("", "timeline", file, "--vcd", home.resolve("own.vcd")).text();
  }

  private static void assertReplaces(Path scenario, Path folder) {
    run(scenario, folder).text();
    assertThat(folder.resolve("results.json")).content().contains("\"variables\": {\"M\": 3}");
    assertThat(copies(folder)).isEmpty();
  }

  private Path scenario(String project, int modules) throws IOException {
    Path folder = Files.createDirectories(home.resolve(project));
    return Files.writeString(folder.resolve("scenario.yaml"), SYSTEM.formatted(modules));
  }

  private static Outcome run(Path scenario, Path folder) {
    return Outcome.of("", "run", scenario, "--out", folder);
  }

  private static File[] copies(Path folder) {
    return folder.toFile().listFiles((any, name) -> name.startsWith("results-"));
  }
}
