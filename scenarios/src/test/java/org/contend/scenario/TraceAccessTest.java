package org.contend.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.contend.core.access.Trace;
import org.contend.core.access.TraceAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(access(scenario, 2).traceOf(0).pace()).isEqualTo(Trace.Pace.CYCLES);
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
  void aPatternGivesItsFilesInNaturalOrderAndUnplayedOnesGetAWarning() throws IOException {
    Files.createDirectories(folder.resolve("run1/core4.trace"));
    for (String name : List.of("core10.trace", "core2.trace", "core1.trace", "core3.trace~")) {
      Files.writeString(folder.resolve("run1").resolve(name), "LD 64\n");
    }
    String text =
        "{sweep: {N: [1, 2]}, memories: 2,"
            + " processors: {count: $N, access: {type: trace, files: r?n1/*.trace}}}";
    Scenario scenario = ScenarioLoader.standard().load(write(text));

    assertThat(access(scenario, 0).traces())
        .extracting(Trace::name)
        .containsExactly("core1.trace", "core2.trace", "core10.trace");
    assertThat(scenario.warnings())
        .singleElement()
        .asString()
        .contains("run1/core10.trace: no processor plays it");
    Path none = write(text.replace("*.trace", "*.din"));
    assertThatThrownBy(() -> ScenarioLoader.standard().load(none))
        .hasMessageContaining("no file matches \"r?n1/*.din\"");
  }

  @Test
  void oneDescribedFileFeedsAGroup() throws IOException {
    Files.writeString(folder.resolve("all.txt"), "7;get;10\n3;2;0\n3;put;2f\n7;get;30\n9;get;0\n");
    String text =
        """
        processors:
          count: 2
          access:
            type: trace
            files: all.txt
            format:
              columns: [processor, operation, address]
              radix: 16
              operations: {read: get, write: [put], fetch: 2}
        memories: 2
        """;
    Scenario scenario = ScenarioLoader.standard().load(write(text));
    String format =
        "{columns: [processor, operation, address], radix: 16,"
            + " operations: {read: [get], write: [put], fetch: [2]}}";

    assertThat(access(scenario, 0).traceOf(1).name()).isEqualTo("all.txt (processor 7)");
    assertThat(scenario.traceReadings())
        .singleElement()
        .satisfies(
            reading -> {
              assertThat(List.of(reading.format(), reading.firstAddress()))
                  .containsExactly(format, "0x10");
              assertThat(reading.requests()).isEqualTo(4);
              assertThat(reading.processors()).contains(3L);
              assertThat(reading.warnings()).singleElement().asString().contains("last 1 of the 3");
            });
    ScenarioLoader beside = ScenarioLoader.standard().withFolder(folder);
    assertThat(beside.load(scenario.tree()).traceReadings()).isEqualTo(scenario.traceReadings());
    assertThat(
            beside
                .withOverrides(List.of("processors.access.format=" + format))
                .load(scenario.tree())
                .traceReadings())
        .isEqualTo(scenario.traceReadings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pinn | Did you mean \"pin\"",
        "{columns: [adress]} | Did you mean \"address\"",
        "{columns: [think]} | format.columns: needs an address",
        "{columns: address, radix: 12} | format.radix: must be 10 or 16",
        "{operations: {read: R, write: r}} | format.operations: has \"r\" twice",
        "{radix: 16} | is no header row"
      })
  void aWrongFormatIsRefused(String format, String message) throws IOException {
    Path file = write(SCENARIO.replace("end: LOOP", "format: " + format));
    assertThatThrownBy(() -> ScenarioLoader.standard().load(file)).hasMessageContaining(message);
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
