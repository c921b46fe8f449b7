package org.contend.cli.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.contend.cli.Main;
import org.contend.core.access.CustomAccess;

/** The real jar, running a sweep of eight points into a folder, with {@link UnreliableAccess}. */
final class SweepProcess implements AutoCloseable {

  private static final long HUNG_AFTER_MINUTES = 5;

  private static final String SWEEP =
      """
      sweep: {M: {from: 1, to: 8}}
      processors: {count: 4, access: unreliable}
      memories: $M
      compare: {variable: M, baseline: 1}
      run: {cycles: 2000, warmup: 50}
      """;

  private final Process process;
  private final Path errors;

  /** Writes the scenario and the plug-in into the folder that the processes will work in. */
  static void prepare(Path home) throws IOException {
    Files.writeString(home.resolve("sweep.yaml"), SWEEP);
    String name = UnreliableAccess.class.getName();
    Path code = home.resolve("plug-in").resolve(name.replace('.', '/') + ".class");
    Files.createDirectories(code.getParent());
    try (InputStream in = UnreliableAccess.class.getResourceAsStream("UnreliableAccess.class")) {
      Files.copy(in, code);
    }
    Path services = Files.createDirectories(home.resolve("plug-in/META-INF/services"));
    Files.writeString(services.resolve(CustomAccess.class.getName()), name);
  }

  /**
   * Starts a run.
   *
   * @param home the prepared folder
   * @param launch shell words up to the {@code java} command, such as {@code ulimit -f 8; exec}
   * @param fault what the plug-in does at the fifth point: {@code hang}, {@code throw} or nothing
   * @param options for {@code contend run}
   */
  SweepProcess(Path home, String launch, String fault, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", launch + " \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx96m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Dfault=" + fault));
    command.addAll(
        List.of("-cp", System.getProperty("contend.jar") + File.pathSeparator + "plug-in"));
    command.addAll(List.of(Main.class.getName(), "run", "sweep.yaml"));
    command.addAll(List.of(options));
    errors = Files.createTempFile(home, "errors", ".txt");
    process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start();
  }

  /** What to launch with so that Ctrl-C is heard, which a background job inherits as ignored. */
  static String hearingInterrupts() {
    return "env --default-signal=INT true 2>/dev/null && set -- env --default-signal=INT \"$@\";"
        + " exec";
  }

  void awaitHang() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(HUNG_AFTER_MINUTES);
    while (!errors().contains("hanging")) {
      assertThat(process.isAlive() && System.nanoTime() < deadline).as(errors()).isTrue();
      Thread.sleep(20);
    }
  }

  void send(String signal) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid())
                .start()
                .waitFor())
        .isZero();
  }

  /** Waits for the end, and returns what went to standard error. */
  String endsWith(int exitCode) throws IOException, InterruptedException {
    try (SweepProcess ended = this) {
      assertThat(ended.process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(errors()).isEqualTo(exitCode);
      return errors();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private String errors() throws IOException {
    return new String(Files.readAllBytes(errors), StandardCharsets.UTF_8);
  }
}
