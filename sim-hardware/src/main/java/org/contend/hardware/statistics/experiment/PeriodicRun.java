package org.contend.hardware.statistics.experiment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.contend.core.run.RunSettings;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.Chance;
import org.contend.hardware.statistics.estimate.ExactMetrics;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.CopyTallies;
import org.contend.hardware.statistics.measure.QueueSampler;
import org.contend.hardware.statistics.measure.Tally;
import org.contend.hardware.statistics.measure.WindowRecorder;

/**
 * Runs a system without random traffic until its state repeats, and measures one period. Ties on
 * the way there can matter, so the answer is exact only if there were none, or if many starts all
 * took the same course.
 */
final class PeriodicRun {
  /** The search gives up after so many requests, or looks at so many requests and modules. */
  private static final double MOST_REQUESTS = 1 << 24;

  private static final double MOST_UNITS_SEEN = 1 << 30;

  /**
   * A tie of N ways goes a given way once in N starts, so these miss it with a chance below e⁻⁸.
   */
  private static final int STARTS_A_REQUEST = 8;

  private static final int FEWEST_STARTS = 32;

  /** Where the starts lead to different orbits, so many are taken if they are affordable. */
  private static final int STARTS_AMONG_ORBITS = 1024;

  private final RunContext context;
  private final RunSettings settings;
  private final double budget;
  private final Set<Orbit> orbits = ConcurrentHashMap.newKeySet();
  private volatile boolean aperiodic;

  PeriodicRun(RunContext context, double mostRequests) {
    this.context = context;
    settings = context.settings();
    double units =
        (double) context.plan().requests() + context.plan().modules() + context.plan().links();
    budget = Math.min(mostRequests, Math.min(MOST_REQUESTS, MOST_UNITS_SEEN / units));
  }

  /** What the starts came to, or nothing if one of them was not seen to repeat. */
  Optional<Settling> search() {
    if (Chance.inTraffic(context.blueprint())
        || context.hashesStrides()
        || budget < context.plan().requests()) {
      return Optional.empty();
    }
    ReplicationSet periods = starts().extendTo(1);
    if (aperiodic) {
      return Optional.empty();
    }
    Orbit first = orbits.iterator().next();
    int needed = first.hadTies() ? FEWEST_STARTS + STARTS_A_REQUEST * context.plan().requests() : 2;
    double affordable = budget / (double) first.requests();
    if (first.hadTies() && affordable < needed) {
      return Optional.empty();
    }
    periods.extendTo(needed);
    if (settings.cycles().isEmpty() && settings.replications().isPresent()) {
      periods = starts().extendTo(settings.replications().getAsInt());
    }
    if (aperiodic) {
      return Optional.empty();
    }
    double found = orbits.stream().mapToDouble(Orbit::found).max().orElseThrow();
    RunSummary summary = context.summarize(periods.tallies(), ExactMetrics.ALL);
    return Optional.of(
        new Settling(
            orbits.size() == 1 ? Settling.Outcome.ONE_PERIOD : Settling.Outcome.SEVERAL_PERIODS,
            found,
            found,
            Optional.empty(),
            new Measurement(summary, found, first.period(), List.of()),
            Integer.highestOneBit((int) Math.min(STARTS_AMONG_ORBITS, affordable / 8))));
  }

  private void measurePeriod(Engine engine, Orbit orbit, Streams streams, Tally tally) {
    orbits.add(orbit);
    // A window opens before a step, and the step at the time found has been taken.
    engine.runUntil(orbit.found() + orbit.period());
    CopyTallies tallies = CopyTallies.pooled(engine, tally);
    WindowRecorder recorder = context.record(engine, tallies);
    new QueueSampler(engine, tallies, streams.of(Purpose.OBSERVATION))
        .runExhaustivelyFor(orbit.period());
    recorder.close();
  }

  private ReplicationSet starts() {
    return new ReplicationSet(
        context,
        RunStage.MEASUREMENT,
        (streams, tally) -> {
          if (aperiodic) {
            return;
          }
          try (Engine engine = context.blueprint().startDrawingOnlyOnTies(streams)) {
            Orbit.find(engine, streams, budget)
                .ifPresentOrElse(
                    orbit -> measurePeriod(engine, orbit, streams, tally), () -> aperiodic = true);
          }
        });
  }
}
