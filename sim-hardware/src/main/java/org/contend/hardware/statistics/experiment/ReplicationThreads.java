package org.contend.hardware.statistics.experiment;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and on whichever helpers start in time.
 *
 * @param helpers where to offer the work
 * @param threads how many may work at once, the caller included
 * @param progress is told the share of the run that is done
 */
public record ReplicationThreads(Executor helpers, int threads, DoubleConsumer progress) {
  /**
   * Runs tasks 0 to {@code count} − 1, at most {@code width} at once; throws the first's failure.
   */
  void run(int count, int width, IntConsumer task) {
    Job job = new Job(count, task);
    for (int helper = 1; helper < Math.min(count, Math.min(width, threads)); helper++) {
      helpers.execute(job::work);
    }
    job.work();
    job.await();
  }

  private static final class Job {
    private final int count;
    private @Nullable IntConsumer task;
    private int taken;
    private int running;
    private int firstFailed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Job(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void work() {
      while (true) {
        IntConsumer work;
        int index;
        synchronized (this) {
          work = task;
          if (work == null || taken == count || failure != null) {
            return;
          }
          index = taken++;
          running++;
        }
        try {
          work.accept(index);
          finished(index, null);
        } catch (RuntimeException | Error e) {
          finished(index, e);
        }
      }
    }

    private synchronized void finished(int index, @Nullable Throwable thrown) {
      if (thrown != null && index < firstFailed) {
        firstFailed = index;
        failure = thrown;
      }
      running--;
      notifyAll();
    }

    synchronized void await() {
      // A helper that is still queued must not keep the tallies alive.
      task = null;
      try {
        while (running > 0) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the simulation was interrupted");
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
