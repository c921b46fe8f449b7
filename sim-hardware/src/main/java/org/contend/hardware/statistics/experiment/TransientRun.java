package org.contend.hardware.statistics.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contend.core.metric.Estimate;
import org.contend.core.metric.Figures;
import org.contend.core.metric.Metric;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.TransientSettings;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.Estimator;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.estimate.UnseenEvents;
import org.contend.hardware.statistics.measure.LoadControls;

/** Follows the first cycles of many start-ups, each of which is one copy in some engine. */
public final class TransientRun {
  private static final int SAMPLES = 64;

  /** Every sample keeps its counts for each cycle, so a long transient has fewer. */
  private static final int MOST_COUNTED_CYCLES = 1 << 20;

  /**
   * A cycle's figures are controlled for what the requests found in it and in the cycles just
   * before.
   */
  private static final int CONTROLLED_CYCLES = 8;

  private static final int CONTROLS = 2;

  private final RunContext context;
  private final TransientSettings settings;
  private final double room;
  private final boolean controlled;

  public TransientRun(RunContext context, TransientSettings settings) {
    this.context = context;
    this.settings = settings;
    boolean exact =
        ExactMetrics.ofSameCycles(context.blueprint(), true).includes(Metric.THROUGHPUT, true);
    room =
        exact ? 0 : UnseenEvents.count(context.settings().confidence()) / settings.replications();
    controlled =
        context.settings().controls()
            && settings.replications() >= context.rare().requestsToSampleWell();
  }

  /** Runs the start-ups in equal shares, whose spread gives the intervals. */
  public SimulationResult run() {
    int count =
        Math.min(
            Math.min(SAMPLES, MOST_COUNTED_CYCLES / settings.cycles()), settings.replications());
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
    long ports = context.system().ports();
    Map<Metric, List<Estimate>> byCycle = new EnumMap<>(Metric.class);
    for (int cycle = 0; cycle < settings.cycles(); cycle++) {
      Estimator estimator =
          new Estimator(count, context.settings().confidence(), controls(samples, cycle));
      int at = cycle;
      Map.of(
              Metric.THROUGHPUT, estimate(estimator, samples, sample -> sample.completions[at], 1),
              Metric.QUEUE_LENGTH,
                  estimate(estimator, samples, sample -> sample.waiting[at], modules),
              Metric.MEMORY_UTILIZATION,
                  estimate(estimator, samples, sample -> sample.busy[at], ports),
              Metric.ARRIVALS, estimate(estimator, samples, sample -> sample.arrivals[at], modules))
          .forEach(
              (metric, estimate) ->
                  byCycle.computeIfAbsent(metric, first -> new ArrayList<>()).add(estimate));
    }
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

  private static List<double[]> controls(List<Sample> samples, int cycle) {
    int latest = CONTROLS * (cycle + 1) - 1;
    return IntStream.range(0, Math.min(latest + 1, CONTROLS * CONTROLLED_CYCLES))
        .mapToObj(
            back -> samples.stream().mapToDouble(sample -> sample.found[latest - back]).toArray())
        .toList();
  }

  private Estimate estimate(
      Estimator estimator, List<Sample> samples, ToLongFunction<Sample> count, long units) {
    double[] sums = samples.stream().mapToLong(count).asDoubleStream().toArray();
    double[] sizes =
        samples.stream().mapToDouble(sample -> (double) sample.startUps * units).toArray();
    return estimator
        .ratio(sums, sizes)
        .orElseThrow()
        .within(Double.POSITIVE_INFINITY)
        .atLeast(room / units)
        .estimate();
  }

  /** Counts by cycle, summed over some start-ups. */
  private final class Sample {
    private final long[] arrivals = new long[settings.cycles()];
    private final long[] waiting = new long[settings.cycles()];
    private final long[] busy = new long[settings.cycles()];
    private final long[] completions = new long[settings.cycles()];
    private final double[] found = new double[CONTROLS * settings.cycles()];
    private int startUps;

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
      Optional<LoadControls> loads =
          controlled
              ? LoadControls.of(engine, context.blueprint().service(), context.odds())
              : Optional.empty();
      loads.ifPresent(engine::observe);
      double[] foundBefore = new double[CONTROLS];
      engine.runUntil(1);
      // In a buffered network, a request reaches its module once its unhindered transit is over.
      int transit = (int) Math.min(settings.cycles(), context.plan().transit());
      long[] arrived = new long[settings.cycles() + 1 + transit];
      for (int cycle = 0; cycle < settings.cycles(); cycle++) {
        long completedBefore = engine.completions();
        arrived[cycle + 1 + transit] = engine.issues();
        arrivals[cycle] += arrived[cycle + 1] - arrived[cycle];
        waiting[cycle] +=
            arrived[cycle + 1] - engine.grants() - engine.machine().processors().discards();
        busy[cycle] += engine.grants() - completedBefore;

        double[] foundNow = loads.map(LoadControls::found).orElse(foundBefore);
        for (int control = 0; control < CONTROLS; control++) {
          found[CONTROLS * cycle + control] += foundNow[control] - foundBefore[control];
        }
        foundBefore = foundNow;
        // A service that ends with this cycle is taken off at the start of the next.
        engine.runUntil(cycle + 2);
        completions[cycle] += engine.completions() - completedBefore;
      }
    }
  }
}
