package org.contend.spark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * A standalone Spark master and two one-core workers, each a JVM that listens on 127.0.0.1 alone.
 */
final class LoopbackCluster implements AutoCloseable {

  private static final Path HOME = Path.of(System.getProperty("spark.home"));
  private static final String HOST = "127.0.0.1";

  /** Many JVMs share few cores here, and none lives long enough to gain from the full compiler. */
  private static final String FRUGAL =
      "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.net.preferIPv4Stack=true";

  private final Path folder;
  private final List<JavaProcess> processes = new ArrayList<>();
  private final List<JavaProcess> workers = new ArrayList<>();
  private String url = "";

  LoopbackCluster(Path folder) {
    this.folder = folder;
  }

  void start() throws Exception {
    Files.writeString(HOME.resolve("RELEASE"), "");
    JavaProcess master =
        spark("master", "master.Master", "--host", HOST, "--port", "0", "--webui-port", "0");
    url = master.awaitOutput("spark://127\\.0\\.0\\.1:\\d+");
    for (String name : List.of("worker-1", "worker-2")) {
      String work = folder.resolve(name).toString();
      workers.add(
          spark(
              name,
              "worker.Worker",
              "--host",
              HOST,
              "--webui-port",
              "0",
              "--cores",
              "1",
              "--memory",
              "1g",
              "--work-dir",
              work,
              url));
    }
    for (JavaProcess worker : workers) {
      worker.awaitOutput("Successfully registered");
    }
  }

  /** Starts the class behind {@code spark-submit}. */
  JavaProcess submit(String... arguments) throws IOException {
    Stream<String> settings =
        Stream.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + HOST,
                "spark.driver.bindAddress=" + HOST,
                "spark.executor.memory=512m",
                "spark.executor.extraJavaOptions=" + FRUGAL,
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.cores.max=2")
            .flatMap(setting -> Stream.of("--conf", setting));
    Stream<String> all =
        Stream.of(Stream.of("--master", url), settings, Stream.of(arguments)).flatMap(part -> part);
    return spark("driver", "SparkSubmit", all.toArray(String[]::new));
  }

  JavaProcess worker(int index) {
    return workers.get(index);
  }

  /** What the executors of a worker have logged. */
  String executorLog(int worker) throws IOException {
    StringBuilder log = new StringBuilder();
    try (Stream<Path> files =
        Files.find(
            folder.resolve("worker-" + (worker + 1)),
            3,
            (file, attributes) -> file.endsWith("stderr"))) {
      for (Path file : files.toList()) {
        log.append(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
      }
    }
    return log.toString();
  }

  List<ProcessHandle> allProcesses() {
    return processes.stream().flatMap(process -> process.family().stream()).toList();
  }

  @Override
  public void close() {
    processes.forEach(JavaProcess::close);
  }

  private JavaProcess spark(String name, String mainClass, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(FRUGAL.split(" ")));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-Xmx512m",
            "-Dspark.master.rest.enabled=false",
            "-cp",
            HOME.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy." + mainClass);
    command.addAll(List.of(arguments));
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "SPARK_HOME",
            HOME.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            HOST,
            "SPARK_LOCAL_HOSTNAME",
            HOST,
            "SPARK_LOCAL_DIRS",
            folder.resolve("scratch").toString());
    JavaProcess process = new JavaProcess(command, environment, folder, name);
    processes.add(process);
    return process;
  }
}
