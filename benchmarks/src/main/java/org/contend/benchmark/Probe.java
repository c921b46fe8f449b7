package org.contend.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.ScenarioLoader;

/** Times one workload, after any others have been run. Usage: THREADS POINT WORKLOAD [BEFORE...] */
public final class Probe {
  /** The first run pays for compilation, and so is never the best. */
  private static final int RUNS = 3;

  private Probe() {}

  public static void main(String[] args) {
    Simulator simulator = Simulator.on(ForkJoinPool.commonPool(), Integer.parseInt(args[0]));
    for (int i = 3; i < args.length; i++) {
      points(args[i]).forEach(point -> simulator.run(point.system(), point.run()));
    }
    Point point = points(args[2]).get(Integer.parseInt(args[1]));
    double best = Double.POSITIVE_INFINITY;
    double throughput = 0;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      SimulationResult result = simulator.run(point.system(), point.run());
      best = Math.min(best, (double) (System.nanoTime() - start) / (double) result.requests());
      throughput = result.get(Metric.THROUGHPUT).mean();
    }
    System.out.println("throughput " + throughput + " ns/request " + best);
  }

  static List<Point> points(String file) {
    return ScenarioLoader.standard().load(Path.of(file)).points();
  }
}
