package org.contend.cli.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Metric;
import org.contend.scenario.results.PointResult;
import org.contend.scenario.results.ResultsJson;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the documented plug-ins against the packaged jar, and runs them by name. */
class PluginIT {
  private static final String JAR = System.getProperty("contend.jar");
  private static final Path ROOT = Path.of(System.getProperty("contend.root"));
  private static final Path EXAMPLE = ROOT.resolve("examples/plugins");

  @TempDir static Path scratch;

  @BeforeAll
  static void buildThePlugins() throws IOException {
    String classes = scratch.resolve("classes").toString();
    try (Stream<Path> sources = Files.list(EXAMPLE.resolve("src/main/java/example"))) {
      Stream<String> options = Stream.of("-encoding", "UTF-8", "-cp", JAR, "-d", classes);
      tool("javac", Stream.concat(options, sources.map(Path::toString)).toArray(String[]::new));
    }
    String resources = EXAMPLE.resolve("src/main/resources").toString();
    tool(
        "jar",
        "cf",
        scratch.resolve("plugins.jar").toString(),
        "-C",
        classes,
        ".",
        "-C",
        resources,
        ".");
  }

  /** Three half-widths of a 95% interval, and gaps of over four: a false alarm in about 10,000. */
  @Test
  void backingOffForNoTimeIsSameModuleAndLongerPausesCostThroughput() throws Exception {
    List<Estimate> throughputs =
        run("back-off.yaml").stream()
            .map(point -> point.simulation().orElseThrow().get(Metric.THROUGHPUT))
            .toList();

    assertThat(throughputs.get(0).halfWidth()).isLessThan(0.01);
    assertThat(throughputs.get(0).mean())
        .isCloseTo(2.620968, within(3 * throughputs.get(0).halfWidth()));
    assertThat(throughputs.get(1).upper()).isLessThan(throughputs.get(0).lower());
    assertThat(throughputs.get(2).upper()).isLessThan(throughputs.get(1).lower());
  }

  @Test
  void aPluginOfEachKindIsFoundByNameAndConfigured() throws Exception {
    PointResult point = run("all-kinds.yaml").get(0);

    double unhindered = point.models().get("no-conflicts").figures().get(Metric.THROUGHPUT).value();
    assertThat(unhindered).isCloseTo(8 / (2 + 1.45), within(1e-6));
    assertThat(point.simulation().orElseThrow().get(Metric.THROUGHPUT).upper())
        .isLessThan(unhindered);
  }

  @Test
  void theManualShowsTheExampleAsItIs() throws IOException {
    String source = Files.readString(EXAMPLE.resolve("src/main/java/example/BackOff.java"));

    assertThat(Files.readString(ROOT.resolve("docs/extending.md")))
        .contains(source.substring(source.indexOf("/**")));
  }

  private static List<PointResult> run(String scenario) throws IOException, InterruptedException {
    Path results = scratch.resolve(scenario + ".json");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                JAR + File.pathSeparator + scratch.resolve("plugins.jar"),
                "org.contend.cli.Main",
                "run",
                EXAMPLE.resolve(scenario).toString(),
                "--format=json")
            .redirectOutput(results.toFile())
            .start();
    String errors = new String(process.getErrorStream().readAllBytes());
    assertThat(process.waitFor()).as(errors).isZero();
    return ResultsJson.read(results).points();
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
