package org.contend.benchmark;

import org.contend.core.metric.Metric;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;

/**
 * Measures what the control variates gain. As a program, it times a run to a fine precision, and
 * divides by the requests that plain means would need for it. Usage: WORKLOAD
 */
public final class VarianceProbe {
  private static final double PRECISION = 2e-5;
  private static final int SEEDS = 4;
  private static final Simulator SIMULATOR = Simulator.onCallingThread();

  private VarianceProbe() {}

  public static void main(String[] args) {
    Multiprocessor system = Probe.points(args[0]).get(0).system();
    double plainRequests = squaredWidthTimesRequests(system, false) / (PRECISION * PRECISION);
    RunSettings fine = RunSettings.defaults().withPrecision(PRECISION);
    // The first run pays for compilation.
    double throughput = SIMULATOR.run(system, fine).get(Metric.THROUGHPUT).mean();
    long start = System.nanoTime();
    for (int seed = 1; seed <= SEEDS; seed++) {
      SIMULATOR.run(system, fine.withSeed(seed));
    }
    double each = (double) (System.nanoTime() - start) / SEEDS;
    System.out.println("throughput " + throughput + " ns/request " + each / plainRequests);
  }

  /**
   * How many times as many requests plain means need, as a geometric mean over the points whose
   * throughput is not exact.
   */
  static double gain(String file) {
    return Math.exp(
        Probe.points(file).stream()
            .map(Point::system)
            .mapToDouble(
                system ->
                    squaredWidthTimesRequests(system, false)
                        / squaredWidthTimesRequests(system, true))
            .filter(Double::isFinite)
            .map(Math::log)
            .average()
            .orElseThrow());
  }

  private static double squaredWidthTimesRequests(Multiprocessor system, boolean controls) {
    SimulationResult result = SIMULATOR.run(system, RunSettings.defaults().withControls(controls));
    return Math.pow(result.get(Metric.THROUGHPUT).relativeHalfWidth(), 2)
        * (double) result.requests();
  }
}
