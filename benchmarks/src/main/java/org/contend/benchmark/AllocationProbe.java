package org.contend.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;

/** Finds what a request allocates, from a whole run less one of half the length. Usage: WORKLOAD */
public final class AllocationProbe {
  private record Run(SimulationResult result, long bytes) {}

  private AllocationProbe() {}

  public static void main(String[] args) {
    Point point = Probe.points(args[0]).get(0);
    double cycles = point.run().cycles().orElseThrow();
    // Loading classes allocates too.
    run(point, cycles / 2);
    Run half = run(point, cycles / 2);
    Run whole = run(point, cycles);
    long requests = whole.result().requests() - half.result().requests();
    double bytes = Math.max(0, (double) (whole.bytes() - half.bytes()) / (double) requests);
    double throughput = whole.result().get(Metric.THROUGHPUT).mean();
    System.out.println("throughput " + throughput + " bytes/request " + bytes);
  }

  private static Run run(Point point, double cycles) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    SimulationResult result =
        Simulator.onCallingThread().run(point.system(), point.run().withCycles(cycles));
    return new Run(result, threads.getCurrentThreadAllocatedBytes() - before);
  }
}
