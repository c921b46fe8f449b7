package org.contend.cli.option;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.contend.cli.console.Console;
import org.contend.cli.console.ProgressLine;
import org.contend.cli.format.Numbers;
import org.contend.scenario.results.Results;
import org.contend.scenario.run.Progress;
import org.contend.scenario.run.Runner;

/** Shows a run's progress while it lasts, and then how long it took. */
final class RunProgress {
  private RunProgress() {}

  static Results watch(Runner runner, Console console, Function<Runner, Results> work) {
    long start = System.nanoTime();
    AtomicInteger reused = new AtomicInteger();
    AtomicInteger finished = new AtomicInteger();
    Results results;
    try (ProgressLine bar = console.progress("Running")) {
      results =
          work.apply(
              runner.withProgress(
                  progress -> {
                    reused.accumulateAndGet(progress.reused(), Math::max);
                    finished.set(progress.finished());
                    show(progress, bar);
                  }));
    }
    console.status(
        Numbers.count(finished.get(), "point")
            + " in "
            + Numbers.fixed((System.nanoTime() - start) / 1e9, 2)
            + " s"
            + (reused.get() == 0 ? "" : ", " + Numbers.count(reused.get()) + " reused"));
    return results;
  }

  private static void show(Progress progress, ProgressLine bar) {
    String points =
        Numbers.count(progress.finished()) + " of " + Numbers.count(progress.total(), "point");
    bar.update(
        progress.shareDone(),
        (double) progress.reused() / progress.total(),
        progress.total() > 1 ? points : "");
  }
}
