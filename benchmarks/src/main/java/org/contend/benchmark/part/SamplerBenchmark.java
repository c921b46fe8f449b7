package org.contend.benchmark.part;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.contend.core.distribution.Exponential;
import org.contend.core.distribution.Geometric;
import org.contend.core.distribution.Poisson;
import org.contend.core.distribution.Table;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.random.TimeStream;
import org.contend.hardware.random.TimeTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds to draw one time, a batch at a time as the engine does. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SamplerBenchmark {
  private static final int BATCH = 32;

  @Param({"geometric", "rare-geometric", "poisson", "moments", "exponential"})
  public String distribution;

  private final double[] times = new double[BATCH];
  private final int[] ids = IntStream.range(0, BATCH).toArray();
  private TimeStream stream;

  @Setup
  public void tabulate() {
    TimeTable table =
        new TimeTable(
            switch (distribution) {
              case "geometric" -> Geometric.withMean(10, 1);
              case "rare-geometric" -> Geometric.of(0.0001, 0);
              case "poisson" -> Poisson.of(10, 0);
              case "moments" -> Table.withMoments(4, 2, 1);
              case "exponential" -> new Exponential(10);
              default -> throw new IllegalArgumentException("unknown distribution " + distribution);
            });
    stream = new TimeStream(new Streams(1, 0, 0).of(Purpose.THINK), table, 1);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double[] draw() {
    stream.fill(ids, times, BATCH);
    return times;
  }
}
