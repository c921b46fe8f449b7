package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.contend.core.access.TraceAccess;
import org.contend.core.trace.TraceFile;
import org.contend.core.trace.TraceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceAccessTest {
  private static final String SCENARIO =
      """
      sweep: {program: [a, b], M: [2, 4]}
      processors: {count: 2, access: {type: trace, files: traces/$program.txt, end: LOOP}}
      memories: $M
      """;

  @TempDir Path folder;

  private Path write(String scenario) throws IOException {
    Files.createDirectories(folder.resolve("traces"));
    Files.writeString(folder.resolve("traces/a.txt"), "LD 0x10\nST 0x20\n");
    Files.writeString(folder.resolve("traces/b.txt"), "0x10 READ 5\n");
    return Files.writeString(folder.resolve("s.yaml"), scenario);
  }

  private static TraceAccess access(Scenario scenario, int point) {
    return (TraceAccess) scenario.points().get(point).system().processorGroups().get(0).access();
  }

  @Test
  void filesLieBesideTheScenarioAndAreOpenedOnce() throws IOException {
    Scenario scenario = ScenarioLoader.standard().load(write(SCENARIO));
    assertThat(scenario.traceFiles())
        .containsExactly(folder.resolve("traces/a.txt"), folder.resolve("traces/b.txt"));
    assertThat(access(scenario, 0).traceOf(0)).isSameAs(access(scenario, 1).traceOf(0));
    assertThat(((TraceFile) access(scenario, 2).traceOf(0)).format())
        .isEqualTo(TraceFormat.DRAMSIM3);
    assertThat(access(scenario, 0).end()).isEqualTo(TraceAccess.End.LOOP);
    assertThat(scenario.tree().toString()).doesNotContain(folder.toString());
  }

  @Test
  void aWrongFileIsBlamedWhereItIsNamed() throws IOException {
    Path missing = write(SCENARIO.replace("[a, b]", "[a, c]"));
    assertThatThrownBy(() -> ScenarioLoader.standard().load(missing))
        .hasMessageStartingWith(
            missing + ":2:53: processors.access.files.0: " + folder.resolve("traces/c.txt"))
        .hasMessageEndingWith("(when program = c, M = 2, and at 1 more point)");
    Path mislabelled = write(SCENARIO.replace("end: LOOP", "format: dramsim3"));
    assertThatThrownBy(() -> ScenarioLoader.standard().load(mislabelled))
        .hasMessageContaining("a.txt:1: ");
  }

  @Test
  void aResolvedTreeNeedsItsFilesOnlyForASystem() throws IOException {
    Map<String, Object> tree = ScenarioLoader.standard().load(write(SCENARIO)).tree();
    ScenarioLoader elsewhere =
        ScenarioLoader.standard().withoutValidation().withFolder(folder.resolve("gone"));
    Point point = elsewhere.load(tree).points().get(2);
    assertThat(point.tree().toString()).contains("files=[traces/b.txt]");
    assertThatThrownBy(point::system).isInstanceOf(ScenarioException.class);

    Scenario redirected =
        elsewhere
            .withTracePaths(path -> folder.resolve("traces").resolve(path.getFileName()))
            .load(tree);
    assertThat(access(redirected, 2).traceOf(0).name()).isEqualTo("b.txt");
    assertThat(redirected.traceFiles())
        .hasSize(2)
        .allMatch(path -> path.startsWith(folder.resolve("gone")));
  }
}
