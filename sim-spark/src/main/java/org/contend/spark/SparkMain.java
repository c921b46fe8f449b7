package org.contend.spark;

import org.contend.cli.Main;

/** What {@code spark-submit} starts. It takes the commands and options of {@code contend}. */
public final class SparkMain {

  private SparkMain() {}

  public static void main(String[] args) {
    int exitCode;
    try (SparkCluster cluster = new SparkCluster()) {
      exitCode = Main.run(args, cluster);
    }
    System.exit(exitCode);
  }
}
