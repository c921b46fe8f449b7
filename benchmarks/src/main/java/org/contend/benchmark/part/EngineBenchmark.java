package org.contend.benchmark.part;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.contend.core.run.RunSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.Simulator;
import org.contend.scenario.Point;
import org.contend.scenario.ScenarioLoader;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Requests per microsecond on a workload file, read from the {@code requests} line of the output.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class EngineBenchmark {
  @Param({"basic", "cache", "buses", "fork", "asynchronous", "fifo", "large", "idle"})
  public String workload;

  private Multiprocessor system;
  private RunSettings settings;

  /** What JMH counts besides whole runs. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Completed {
    public long requests;
  }

  @Setup
  public void load() {
    Path file = Path.of("benchmarks/workloads", workload + ".yaml");
    Point point = ScenarioLoader.standard().load(file).points().get(0);
    system = point.system();
    settings = point.run().withReplications(2);
  }

  @Benchmark
  public void simulate(Completed completed) {
    completed.requests += Simulator.onCallingThread().run(system, settings).requests();
  }
}
