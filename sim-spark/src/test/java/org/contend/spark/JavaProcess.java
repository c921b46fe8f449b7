package org.contend.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JVM that a test started, with all its output in one file. */
final class JavaProcess implements AutoCloseable {

  private static final Duration HUNG_AFTER = Duration.ofMinutes(5);

  private final Process process;
  private final Path log;

  JavaProcess(List<String> arguments, Map<String, String> environment, Path folder, String name)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(arguments);
    log = folder.resolve(name + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits, while this process lives, for a condition. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + HUNG_AFTER.toNanos();
    while (!condition.call()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        throw new AssertionError("waited in vain for " + what + ":\n" + output());
      }
      Thread.sleep(50);
    }
  }

  /** Waits for the pattern to show in the output, and returns what it matched. */
  String awaitOutput(String pattern) throws Exception {
    Pattern compiled = Pattern.compile(pattern);
    await(pattern, () -> compiled.matcher(output()).find());
    return compiled.matcher(output()).results().findFirst().orElseThrow().group();
  }

  /** Waits for the process to succeed, and returns its output. */
  String finish() throws IOException, InterruptedException {
    assertThat(process.waitFor(HUNG_AFTER.toSeconds(), TimeUnit.SECONDS)).as(output()).isTrue();
    assertThat(process.exitValue()).as(output()).isZero();
    return output();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /** This process, and those that it started. */
  List<ProcessHandle> family() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
  }

  /** Kills the family, as a machine's failure would. */
  void kill() {
    family().forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
