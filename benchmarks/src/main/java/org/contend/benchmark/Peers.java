package org.contend.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contend.benchmark.Subject.NotInstalledException;
import org.contend.benchmark.peer.SsjAsynchronous;
import org.contend.benchmark.peer.SsjCrossbar;

/**
 * The programs that Contend is measured against. Each takes N, M and a length of about a second.
 */
final class Peers {
  static final Subject TUNED_BASIC =
      Subject.perRequest(
          "tuned.c basic", () -> tuned().with("basic", "64", "64", "3000000").read());
  static final Subject TUNED_CACHE =
      Subject.perRequest(
          "tuned.c cache", () -> tuned().with("cache", "32", "32", "20000000").read());
  static final Subject SYSTEMC =
      Subject.perRequest("SystemC basic", () -> systemC().with("64", "64", "400000").read());
  static final Subject SIMPY =
      Subject.perRequest("SimPy basic", () -> simPy().with("64", "64", "5000").read());
  static final Subject SSJ_BASIC =
      Subject.perRequest(
          "SSJ basic", () -> Program.java(SsjCrossbar.class).with("64", "64", "300000").read());
  static final Subject SSJ_ASYNCHRONOUS =
      Subject.perRequest(
          "SSJ asynchronous",
          () -> Program.java(SsjAsynchronous.class).with("32", "32", "4000000").read());

  private Peers() {}

  private static Program tuned() throws Exception {
    return compiled("tuned.c", "gcc", "-lm", "gcc");
  }

  private static Program systemC() throws Exception {
    return compiled("systemc_model.cpp", "g++", "-lsystemc", "g++ and SystemC (libsystemc-dev)");
  }

  private static Program simPy() throws Exception {
    // A distribution's package is seen only by its own Python, which need not be first on PATH.
    for (String python : List.of("python3", "/usr/bin/python3")) {
      if (Program.of(python, "-c", "import simpy").works()) {
        return Program.of(python, "benchmarks/peers/simpy_model.py");
      }
    }
    throw new NotInstalledException("SimPy (python3-simpy3)");
  }

  private static Program compiled(String file, String compiler, String library, String needs)
      throws IOException, InterruptedException, NotInstalledException {
    Path source = Path.of("benchmarks/peers", file);
    Path binary = Path.of("benchmarks/target", file + ".bin");
    boolean fresh =
        Files.exists(binary)
            && Files.getLastModifiedTime(binary).compareTo(Files.getLastModifiedTime(source)) > 0;
    Program compile =
        Program.of(compiler, "-O3", "-march=native", "-o", binary.toString(), source.toString());
    if (!fresh && !compile.with(library).works()) {
      throw new NotInstalledException(needs);
    }
    return Program.of(binary.toString());
  }
}
