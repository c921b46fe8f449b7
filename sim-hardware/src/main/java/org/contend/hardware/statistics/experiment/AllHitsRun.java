package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.contend.core.run.RunSettings;
import org.contend.core.run.SimulationResult;
import org.contend.hardware.machine.access.TracePlayer;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.measure.CopyTallies;

/**
 * The steady state of a system whose caches come to hold all that it accesses. No request is made
 * from then on, so a method that waits for so many requests would never end.
 */
public final class AllHitsRun {
  private AllHitsRun() {}

  /** The result, or nothing if some processor goes on making requests. */
  public static Optional<SimulationResult> run(RunContext context) {
    OptionalDouble silence = silentFrom(context);
    if (silence.isEmpty()) {
      return Optional.empty();
    }
    RunSettings settings = context.settings();
    double settled = 2 * silence.getAsDouble();
    double warmup = settings.warmup().orElse(settled);
    double window = settings.cycles().orElse(settled);
    ReplicationSet windows =
        new ReplicationSet(
            context,
            RunStage.MEASUREMENT,
            (streams, tally) -> {
              try (Engine engine = context.blueprint().start(1, streams)) {
                engine.runUntil(warmup);
                context.measure(engine, window, 0, streams, CopyTallies.pooled(engine, tally));
              }
            });
    windows.extendTo(
        settings.replications().orElse(warmup < settled ? RunSettings.DEFAULT_REPLICATIONS : 2));
    return Optional.of(
        warmup < settled
            ? windows.summarize().toResult(warmup, List.of(startUp(settled)))
            : context.summarize(windows.tallies(), ExactMetrics.ALL).toResult(warmup, List.of()));
  }

  private static String startUp(double settled) {
    return "the caches hold all the addresses, so any requests are those of the start-up; raise run.warmup to %s, or leave it to auto"
        .formatted((long) settled);
  }

  /** A cache with room for a whole pass never evicts a line, and any other does in its first. */
  private static OptionalDouble silentFrom(RunContext context) {
    if (context.system().processorGroups().stream().anyMatch(it -> it.cache().isEmpty())) {
      return OptionalDouble.empty();
    }
    try (Engine engine = context.blueprint().start(1, RunStage.MEASUREMENT.streams(0, 0))) {
      List<TracePlayer> players = engine.machine().traffic().players();
      while (players.stream().noneMatch(TracePlayer::hasEvicted)) {
        if (players.stream().allMatch(TracePlayer::hasPlayedAll)
            && engine.completions() == engine.issues()) {
          return OptionalDouble.of(engine.time());
        }
        engine.runUntil(2 * Math.max(1, engine.time()));
      }
      return OptionalDouble.empty();
    }
  }
}
