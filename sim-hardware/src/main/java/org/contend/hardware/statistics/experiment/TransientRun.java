package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.TransientSettings;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.wiring.Batch;
import org.contend.hardware.machine.wiring.EngineObserver;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.Estimator;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.estimate.UnseenEvents;

/** Follows the first cycles of many start-ups, each of which is one copy in some engine. */
public final class TransientRun {
  private static final int SAMPLES = 64;

  private final RunContext context;
  private final TransientSettings settings;

  public TransientRun(RunContext context, TransientSettings settings) {
    this.context = context;
    this.settings = settings;
  }

  /** Runs the start-ups in equal shares, whose spread gives the intervals. */
  public SimulationResult run() {
    int count = Math.min(SAMPLES, settings.replications());
    List<Sample> samples = Stream.generate(Sample::new).limit(count).toList();
    AtomicInteger done = new AtomicInteger();
    context.inParallel(
        count,
        index -> {
          int startUps = (settings.replications() + count - 1 - index) / count;
          samples
              .get(index)
              .follow(startUps, RunStage.MEASUREMENT.streams(context.settings().seed(), index));
          context.workers().progress().accept((double) done.incrementAndGet() / count);
        });
    int modules = context.plan().modules();
    Map<Metric, List<Estimate>> byCycle =
        Map.of(
            Metric.THROUGHPUT, estimate(samples, sample -> sample.completions, 1),
            Metric.QUEUE_LENGTH, estimate(samples, sample -> sample.waiting, modules),
            Metric.MEMORY_UTILIZATION, estimate(samples, sample -> sample.busy, modules),
            Metric.ARRIVALS, estimate(samples, sample -> sample.arrivals, modules));
    return new SimulationResult(
        samples.stream().flatMapToLong(sample -> Arrays.stream(sample.completions)).sum(),
        settings.replications(),
        settings.cycles(),
        0,
        true,
        Figures.of(Map.of()),
        List.of(),
        List.of(),
        byCycle,
        List.of(),
        List.of(),
        Map.of());
  }

  private List<Estimate> estimate(
      List<Sample> samples, Function<Sample, long[]> counts, int units) {
    Estimator estimator = new Estimator(samples.size(), context.settings().confidence(), List.of());
    double[] sizes =
        samples.stream().mapToDouble(sample -> (double) sample.startUps * units).toArray();
    boolean exact =
        ExactMetrics.ofSameCycles(context.blueprint(), true).includes(Metric.THROUGHPUT, true);
    double room =
        exact
            ? 0
            : UnseenEvents.count(context.settings().confidence()) / settings.replications() / units;
    List<Estimate> estimates = new ArrayList<>();
    double[] sums = new double[samples.size()];
    for (int cycle = 0; cycle < settings.cycles(); cycle++) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] = (double) counts.apply(samples.get(i))[cycle];
      }
      estimates.add(estimator.ratio(sums, sizes).orElseThrow().atLeast(room).estimate());
    }
    return estimates;
  }

  /** Counts by cycle, summed over some start-ups. */
  private final class Sample implements EngineObserver {
    private final long[] arrivals = new long[settings.cycles()];
    private final long[] waiting = new long[settings.cycles()];
    private final long[] busy = new long[settings.cycles()];
    private final long[] completions = new long[settings.cycles()];
    private int startUps;
    private long discards;

    void follow(int total, Streams streams) {
      while (startUps < total) {
        int copies = Math.min(context.cachedCopies(), Integer.highestOneBit(total - startUps));
        try (Engine engine = context.blueprint().start(copies, streams)) {
          follow(engine);
        }
        startUps += copies;
      }
    }

    private void follow(Engine engine) {
      discards = 0;
      engine.observe(this);
      engine.runUntil(1);
      long issuedBefore = 0;
      for (int cycle = 0; cycle < settings.cycles(); cycle++) {
        long completedBefore = engine.completions();
        arrivals[cycle] += engine.issues() - issuedBefore;
        waiting[cycle] += engine.issues() - engine.grants() - discards;
        busy[cycle] += engine.grants() - completedBefore;
        issuedBefore = engine.issues();
        // A service that ends with this cycle is taken off at the start of the next.
        engine.runUntil(cycle + 2);
        completions[cycle] += engine.completions() - completedBefore;
      }
    }

    @Override
    public void discarded(double now, Batch requests) {
      discards += requests.size;
    }
  }
}
