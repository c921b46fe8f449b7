package org.contend.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.contend.core.policy.CustomArbiter;
import org.contend.plugin.GatedArbiter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep with traces and a plug-in, on a real cluster that loses a worker part-way. */
class StandaloneClusterIT {

  private static final String SWEEP =
      """
      sweep:
        N: [2, 3, 8, 12]
        program: [walk, jump]
        M: [2, 4]
      processors:
        count: $N
        access: {type: trace, files: [$program/c*.trace], format: ramulator-cpu, end: loop}
      memories: {count: $M, arbiter: gated}
      compare: {variable: M, baseline: 2}
      models: [semi-markov]
      run: {cycles: 2000, warmup: 100}
      """;

  @TempDir Path folder;

  @Test
  void givesTheBytesAndTheStoredPointsOfALocalRun() throws Exception {
    writeInputs();
    runLocally("local");
    Path gate = Files.createFile(folder.resolve("gate"));

    try (LoopbackCluster cluster = new LoopbackCluster(folder)) {
      cluster.start();
      JavaProcess driver =
          cluster.submit(
              "--conf",
              "spark.executorEnv.GATE=" + gate,
              "--conf",
              "spark.serializer=org.apache.spark.serializer.KryoSerializer",
              "--jars",
              "plug-in.jar",
              System.getProperty("contend.spark.jar"),
              "run",
              "inputs/sweep.yaml",
              "--out",
              "spark");
      driver.await(
          "both workers to be in a task",
          () ->
              cluster.executorLog(0).contains("at the gate")
                  && cluster.executorLog(1).contains("at the gate"));
      driver.await("the first points to be stored", () -> storedBytes("spark") > 0);
      if (ListeningSockets.canBeRead()) {
        assertThat(ListeningSockets.addressesOf(cluster.allProcesses()))
            .hasSizeGreaterThan(6)
            .containsOnly(ListeningSockets.LOOPBACK);
      }

      cluster.worker(0).kill();
      Files.delete(gate);

      assertThat(driver.finish()).contains("Lost executor");
    }

    for (String output : List.of("results.json", "results.csv", "report.html")) {
      assertThat(folder.resolve("spark").resolve(output))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(output));
    }
    assertThat(storedBytes("spark")).isEqualTo(storedBytes("local"));
    assertThat(runLocally("spark")).contains("16 reused");
  }

  @Test
  void noClassOfSparksCanShadowOneOfOurs() throws IOException {
    Set<String> ours = classesOf(new File(System.getProperty("contend.spark.jar")));
    // These annotations have no code, and plug-ins compile against them.
    ours.removeIf(name -> name.startsWith("org/jspecify/"));
    File[] jars = new File(System.getProperty("spark.home"), "jars").listFiles();

    assertThat(jars).anyMatch(jar -> jar.getName().startsWith("snakeyaml-engine"));
    for (File jar : jars) {
      assertThat(classesOf(jar)).as(jar.getName()).noneMatch(ours::contains);
    }
  }

  private static Set<String> classesOf(File jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toCollection(HashSet::new));
    }
  }

  private String runLocally(String out) throws Exception {
    String classPath = System.getProperty("contend.jar") + File.pathSeparator + "plug-in.jar";
    List<String> arguments =
        List.of("-cp", classPath, "org.contend.cli.Main", "run", "inputs/sweep.yaml", "--out", out);
    try (JavaProcess run = new JavaProcess(arguments, Map.of(), folder, "run-" + out)) {
      return run.finish();
    }
  }

  private long storedBytes(String out) {
    File[] logs =
        folder
            .resolve(out)
            .resolve(".contend")
            .toFile()
            .listFiles((store, name) -> name.startsWith("points-"));
    return logs == null ? 0 : Stream.of(logs).mapToLong(File::length).sum();
  }

  /** The paths are relative, and executors work elsewhere: they can only use what reaches them. */
  private void writeInputs() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("inputs"));
    Files.writeString(inputs.resolve("sweep.yaml"), SWEEP);
    for (Map.Entry<String, Integer> program : Map.of("walk", 4, "jump", 16).entrySet()) {
      List<String> lines =
          IntStream.range(0, 500).mapToObj(k -> k % 3 + " " + k * program.getValue()).toList();
      Files.write(
          Files.createDirectory(inputs.resolve(program.getKey())).resolve("core.trace"), lines);
    }
    String name = GatedArbiter.class.getName();
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(folder.resolve("plug-in.jar")));
        InputStream code = GatedArbiter.class.getResourceAsStream("GatedArbiter.class")) {
      jar.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
      code.transferTo(jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/" + CustomArbiter.class.getName()));
      jar.write(name.getBytes(StandardCharsets.UTF_8));
    }
  }
}
