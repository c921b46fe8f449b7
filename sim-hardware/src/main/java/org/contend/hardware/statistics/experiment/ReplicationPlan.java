package org.contend.hardware.statistics.experiment;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.contend.core.run.RunSettings;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Start;
import org.contend.hardware.machine.wiring.PowersOfTwo;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.CopyTallies;

/**
 * How each replication is run.
 *
 * @param copies how many copies of the system it runs side by side
 * @param warmup what each copy leaves out at least
 * @param stagger how much more it leaves out on average, so that no window keeps step with a
 *     periodic system
 * @param window how long each copy is measured
 * @param rate the expected requests per cycle
 */
record ReplicationPlan(int copies, double warmup, double stagger, double window, double rate) {
  /** Each copy is measured for at least this many warm-ups. */
  private static final int WARMUPS_A_COPY = 4;

  /** What a step costs beside its requests, in requests. */
  private static final double STEP_OVERHEAD = 10;

  /** What each doubling of the state beyond the nearest caches adds to the cost of a request. */
  private static final double CACHE_OVERHEAD = 0.25;

  /** With so many requests in a step, more would save little. */
  private static final double FULL_STEP = 32;

  /** The queues of a replication are worth so many looks at the most copies that could run. */
  private static final double LOOKS_AT_MOST_COPIES = 4;

  private static final int MOST_ABREAST = 32;
  private static final int USUAL_ABREAST = 16;

  /** So many consecutive cycles of one machine. */
  static ReplicationPlan literal(RunContext context, WarmUp found, double cycles) {
    OptionalDouble given = context.settings().warmup();
    if (given.isPresent()) {
      return new ReplicationPlan(1, given.getAsDouble(), 0, cycles, found.rate());
    }
    // Where waits have no bound, only a warm-up that grows with the run lets their bias vanish.
    double warmup =
        Math.max(
            found.length(),
            Arbiters.mayStarve(context.system()) ? context.onTheClock(cycles / 4) : 0);
    // A system so large that its warm-up is dear is too disordered to have a period of that length.
    double stagger = found.isDear() ? found.length() / 8 : found.length();
    return new ReplicationPlan(1, warmup, stagger, cycles, found.rate());
  }

  /**
   * About so many cycles, spread over copies where the system forgets its start quickly: several
   * short runs that have each warmed up then measure the same as one long run.
   */
  static ReplicationPlan cheapest(RunContext context, WarmUp found, double cycles) {
    int copies =
        found.forgetsQuickly() && context.settings().warmup().isEmpty()
            ? cheapestCopies(context, found, cycles)
            : 1;
    return copies == 1
        ? literal(context, found, cycles)
        : new ReplicationPlan(
            copies, found.length(), found.length(), Math.floor(cycles / copies), found.rate());
  }

  /** The measured length of a replication, over all its copies. */
  double cycles() {
    return copies * window;
  }

  /** Replications to this plan, each in an engine of its own, of which none has run yet. */
  ReplicationSet replications(RunContext context, RunStage stage) {
    return new ReplicationSet(
        context,
        stage,
        (streams, tally) ->
            measure(context, streams, copies, engine -> CopyTallies.pooled(engine, tally)));
  }

  /**
   * The same for so many replications, several of which share an engine if each is a single copy.
   */
  ReplicationSet replicationsAbreast(RunContext context, RunStage stage, int count) {
    // Two engines at least, so that two cores have work. The number cannot depend on the cores, or
    // the result would.
    double most =
        Math.min(
            Math.min(rate < 1 ? context.mostCopies() : context.cachedCopies(), (count + 1) / 2),
            Math.min(MOST_ABREAST, Math.ceil(FULL_STEP / rate)));
    boolean mayGrow = context.settings().cycles().isEmpty() || count > ReplicationSet.MOST_TALLIES;
    int abreast = mayGrow ? Integer.highestOneBit((int) most) : (int) most;
    // A network counts its bids over all its copies.
    return abreast == 1 || copies > 1 || context.plan().network().isPresent()
        ? replications(context, stage)
        : new ReplicationSet(
            context,
            stage,
            abreast,
            (streams, tallies) ->
                measure(
                    context,
                    streams,
                    tallies.size(),
                    engine -> CopyTallies.separate(engine, tallies)));
  }

  Measurement measurement(RunSummary summary, List<String> doubts) {
    return new Measurement(summary, warmup, window, doubts);
  }

  /** The machines' windows coincide, so one with a shorter warm-up is powered on later. */
  private void measure(
      RunContext context, Streams streams, int machines, Function<Engine, CopyTallies> tallies) {
    double[] warmups =
        DoubleStream.generate(() -> drawWarmup(context, streams)).limit(machines).toArray();
    double longest = Arrays.stream(warmups).max().orElseThrow();
    int room = PowersOfTwo.atLeast(warmups.length);
    try (Engine engine = context.blueprint().startPoweredOff(room, streams)) {
      Start.powerOn(
          engine,
          Collections.nCopies(machines, Start.EMPTY),
          Arrays.stream(warmups).map(own -> longest - own).toArray(),
          longest,
          streams.of(Purpose.OBSERVATION));
      context.measure(
          engine,
          window,
          rate,
          streams,
          tallies.apply(engine),
          keepsLoadControls(context.settings()),
          looksForDetail(context));
    }
  }

  /**
   * The queues are new after each warm-up's length, so a good histogram takes a look as often. The
   * limit keeps that cheap in long windows and large systems.
   */
  private double looksForDetail(RunContext context) {
    RunSettings settings = context.settings();
    return settings.cycles().isEmpty() && new PrecisionGoal(settings).wantsDetail()
        ? Math.min(
            window / Math.max(1, warmup), LOOKS_AT_MOST_COPIES * context.mostCopies() / copies)
        : 0;
  }

  private double drawWarmup(RunContext context, Streams streams) {
    Generator random = streams.of(Purpose.OBSERVATION);
    // The sum of two draws spreads over a period of any length far more evenly than one does.
    return context.onTheClock(warmup + stagger * (random.nextDouble() + random.nextDouble()));
  }

  private static boolean keepsLoadControls(RunSettings settings) {
    return settings.controls()
        && settings.replications().orElse(Integer.MAX_VALUE) >= RunSummary.FEWEST_FOR_CONTROLS;
  }

  /** More copies mean fewer steps, but more warm-ups and more cache misses. */
  private static int cheapestCopies(RunContext context, WarmUp found, double cycles) {
    int cheapest = 1;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int copies = 1;
        copies <= context.mostCopies() && cycles >= WARMUPS_A_COPY * found.length() * copies;
        copies *= 2) {
      // Single copies share an engine with other replications.
      double batch =
          Math.max(
              1,
              (copies == 1 ? Math.min(context.cachedCopies(), USUAL_ABREAST) : copies)
                  * found.rate());
      double cost =
          (cycles + 2 * found.length() * copies)
              * (1 + STEP_OVERHEAD / batch)
              * (1 + CACHE_OVERHEAD * context.doublingsPastCache(copies));
      if (cost < leastCost) {
        leastCost = cost;
        cheapest = copies;
      }
    }
    return cheapest;
  }
}
