package org.contend.benchmark.part;

import java.util.concurrent.TimeUnit;
import org.contend.analytic.Models;
import org.contend.analytic.Solution;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Table;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Milliseconds to solve the two costliest models at a large size. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class ModelBenchmark {
  private final Models models = Models.builtIn();

  @Benchmark
  public Solution exactChain() {
    return models.named("exact-chain").orElseThrow().solve(Multiprocessor.of(32, 32));
  }

  /** With the think and service times of the cache workload. */
  @Benchmark
  public Solution flowEquivalent() {
    Multiprocessor system =
        Multiprocessor.clocked(
            ProcessorGroup.of(64).withThink(Geometric.withMean(10, 1)),
            MemoryGroup.of(64).withService(Table.withMoments(4, 2, 1)));
    return models.named("flow-equivalent").orElseThrow().solve(system);
  }
}
