package org.contend.scenario.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.contend.hardware.Simulator;

/**
 * Shares points among threads. Each thread takes the next point until none is left, and then helps
 * with the replications of those that are still under way.
 */
final class PointScheduler {

  /** What to do for one point. */
  interface Job {
    void run(int point, Simulator simulator);
  }

  private final List<Integer> points;
  private final int threads;
  private final Job job;
  private final ThreadPoolExecutor pool;
  private final AtomicInteger next = new AtomicInteger();

  private PointScheduler(List<Integer> points, int threads, Job job) {
    this.points = points;
    this.threads = threads;
    this.job = job;
    this.pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            PointScheduler::daemon);
  }

  /** Returns when all are done. What a job throws stops the others, and is thrown here. */
  static void forEach(List<Integer> points, int threads, Job job) {
    if (threads > 1) {
      new PointScheduler(points, threads, job).runAll();
      return;
    }
    for (int point : points) {
      checkInterrupt();
      job.run(point, Simulator.onCallingThread());
    }
  }

  /** The work of a single point, with all the threads to help it. */
  static <T> T forOne(int threads, Function<Simulator, T> work) {
    List<T> result = new ArrayList<>();
    forEach(List.of(0), threads, (point, simulator) -> result.add(work.apply(simulator)));
    return result.get(0);
  }

  private void runAll() {
    CompletionService<Boolean> loops = new ExecutorCompletionService<>(pool);
    int count = Math.min(threads, points.size());
    try {
      for (int loop = 0; loop < count; loop++) {
        loops.submit(this::takePoints, true);
      }
      for (int loop = 0; loop < count; loop++) {
        loops.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      next.set(points.size());
      pool.shutdownNow();
    }
  }

  private void takePoints() {
    Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    Executor helpers =
        task -> {
          posted.add(task);
          pool.execute(task);
        };
    Simulator simulator = Simulator.on(helpers, threads);
    for (int at = next.getAndIncrement(); at < points.size(); at = next.getAndIncrement()) {
      job.run(points.get(at), simulator);
      // Calls for help that no thread was free to answer would pile up, each holding its point.
      posted.forEach(pool::remove);
      posted.clear();
    }
  }

  private static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was interrupted");
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "contend-worker");
    thread.setDaemon(true);
    return thread;
  }
}
