package org.contend.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts in a folder, apart from the Java and Contend settings of whoever tests. */
final class Shell {
  private static final int HUNG_AFTER_MINUTES = 5;
  private static final List<String> PERSONAL_SETTINGS =
      List.of(
          "CONTEND_OPTS",
          "CONTEND_PLUGINS",
          "JAVA_TOOL_OPTIONS",
          "JDK_JAVA_OPTIONS",
          "_JAVA_OPTIONS");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  record Outcome(int status, String out, String err) {
    List<String> lines() {
      return out.lines().toList();
    }
  }

  Shell(Path folder) {
    this.folder = folder;
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  Shell with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  Shell searching(Path programs) {
    return with("PATH", programs + ":" + System.getenv("PATH"));
  }

  Outcome run(String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile("contend", ".out");
    Path err = Files.createTempFile("contend", ".err");
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    builder.environment().keySet().removeAll(PERSONAL_SETTINGS);
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError("hung: " + script);
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }
}
