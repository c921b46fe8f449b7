package org.contend.hardware;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import org.contend.core.part.Limits;
import org.contend.core.part.Require;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.core.run.Timeline;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Multiprocessor;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Blueprint;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.statistics.experiment.AllHitsRun;
import org.contend.hardware.statistics.experiment.CompletionRun;
import org.contend.hardware.statistics.experiment.ReplicationThreads;
import org.contend.hardware.statistics.experiment.RunContext;
import org.contend.hardware.statistics.experiment.RunStage;
import org.contend.hardware.statistics.experiment.SteadyStateRun;
import org.contend.hardware.statistics.experiment.TransientRun;
import org.contend.hardware.statistics.measure.TimelineRecorder;

/**
 * Simulates a system. A result depends on the system and the settings alone, never on the threads.
 * Instances are immutable, and interrupting the caller ends a run with a {@link
 * CancellationException}.
 *
 * <pre>{@code
 * SimulationResult result = Simulator.onAllCores().run(Multiprocessor.of(4, 4), RunSettings.defaults());
 * Estimate throughput = result.get(Metric.THROUGHPUT);
 * }</pre>
 */
public final class Simulator {
  private final ReplicationThreads workers;

  private Simulator(ReplicationThreads workers) {
    this.workers = workers;
  }

  /** A simulator that spreads replications over every core. */
  public static Simulator onAllCores() {
    return on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
  }

  /** A simulator that uses no thread but the caller's. */
  public static Simulator onCallingThread() {
    return on(Runnable::run, 1);
  }

  /**
   * A simulator that runs replications on the caller's thread and offers the same work to {@code
   * threads} − 1 tasks on the executor. It never waits for a task that has not started, so the
   * caller may itself be running on that executor.
   */
  public static Simulator on(Executor helpers, int threads) {
    Require.between("threads", threads, 1, Integer.MAX_VALUE);
    return new Simulator(new ReplicationThreads(helpers, threads, share -> {}));
  }

  /** The same simulator, reporting from any thread which share of a run, 0 to 1, is done. */
  public Simulator withProgress(DoubleConsumer shareDone) {
    return new Simulator(new ReplicationThreads(workers.helpers(), workers.threads(), shareDone));
  }

  /** Measures the steady state or, where traces stop at their end, the run up to that end. */
  public SimulationResult run(Multiprocessor system, RunSettings settings) {
    settings.checkFits(system);
    RunContext context = RunContext.of(system, settings, workers);
    SimulationResult result =
        system.runsToCompletion()
            ? new CompletionRun(context).run()
            : AllHitsRun.run(context).orElseGet(() -> new SteadyStateRun(context).run());
    return result.withWarnings(Arbiters.unused(system));
  }

  /** Follows the start-up cycle by cycle. Of the settings, it uses the seed and the confidence. */
  public SimulationResult runTransient(
      Multiprocessor system, RunSettings settings, TransientSettings start) {
    start.checkFits(system);
    return new TransientRun(RunContext.of(system, settings, workers), start).run();
  }

  /** Records who holds what during the first cycles of one run. */
  public Timeline timeline(Multiprocessor system, long seed, int cycles) {
    Require.between("cycles", cycles, 1, Limits.FOLLOWED_CYCLES);
    try (Engine engine = new Blueprint(system).start(1, RunStage.MEASUREMENT.streams(seed, 0))) {
      return TimelineRecorder.record(engine, cycles);
    }
  }
}
