package org.contend.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A command line. Each subject runs in a process of its own, from the repository's root. */
record Program(List<String> words) {
  /** A switch or a number. The options that name a file belong to Contend's own jar. */
  private static final Pattern JVM_OPTION = Pattern.compile("-XX:([+-]\\w+|\\w+=\\d+)(?=\\s)");

  record Outcome(int status, String out, String err, double seconds) {}

  static Program of(String... words) {
    return new Program(List.of(words));
  }

  /** A class of this jar, on a JVM with the launcher's options. */
  static Program java(Class<?> main) {
    return of(Path.of(System.getProperty("java.home"), "bin", "java").toString())
        .with(launcherOptions())
        .with("-cp", System.getProperty("java.class.path"), main.getName());
  }

  private static String[] launcherOptions() {
    try {
      return JVM_OPTION
          .matcher(Files.readString(Path.of("contend")))
          .results()
          .map(MatchResult::group)
          .toArray(String[]::new);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  Program with(String... more) {
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(more));
    return new Program(all);
  }

  /** Whether the program exists and ends well. */
  boolean works() throws InterruptedException {
    try {
      return attempt().status() == 0;
    } catch (IOException notFound) {
      return false;
    }
  }

  Outcome run() throws IOException, InterruptedException {
    Outcome outcome = attempt();
    if (outcome.status() != 0) {
      throw new IOException(
          String.join(" ", words) + " exited with " + outcome.status() + "\n" + outcome.err());
    }
    return outcome;
  }

  Reading read() throws IOException, InterruptedException {
    return Reading.parse(run().out());
  }

  private Outcome attempt() throws IOException, InterruptedException {
    Path err = Files.createTempFile("contend-benchmark", ".err");
    try {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(words).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Outcome(status, out, Files.readString(err), seconds);
    } finally {
      Files.delete(err);
    }
  }
}
