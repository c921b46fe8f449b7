package org.contend.hardware.statistics.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contend.core.run.RunSettings;
import org.contend.hardware.machine.arbiter.Arbiters;
import org.contend.hardware.machine.engine.Engine;
import org.contend.hardware.machine.engine.Start;
import org.contend.hardware.machine.engine.Starter;
import org.contend.hardware.machine.wiring.PowersOfTwo;
import org.contend.hardware.random.Generator;
import org.contend.hardware.random.Purpose;
import org.contend.hardware.random.Streams;
import org.contend.hardware.statistics.estimate.RunSummary;
import org.contend.hardware.statistics.measure.CopyTallies;

/**
 * How each replication is run.
 *
 * @param apart starts the replications apart; without it, they all start empty
 * @param copies how many copies of the system it runs side by side
 * @param warmup what each copy leaves out at least
 * @param stagger how much more it leaves out on average, so that no window keeps step with a
 *     periodic system
 * @param window how long each copy is measured
 * @param rate the expected requests per cycle
 */
record ReplicationPlan(
    Optional<Starter> apart,
    int copies,
    double warmup,
    double stagger,
    double window,
    double rate) {
  /** Half are scattered, since each of those may come upon something of its own. */
  static final List<Start> APART =
      List.of(Start.EMPTY, Start.FULL, Start.SCATTERED, Start.SCATTERED);

  /** Each copy is measured for at least this many warm-ups. */
  private static final int WARMUPS_A_COPY = 4;

  /** With so many requests in a step, more would save little. */
  private static final double FULL_STEP = 128;

  /** Up to so many, they are worth a state that outgrows the nearest caches. */
  private static final double THIN_STEP = 16;

  private static final int MOST_ABREAST = 32;

  /** Where copies can fill the steps, fewer replications share an engine, to leave more engines. */
  private static final int USUAL_ABREAST = 8;

  /** Measures an engine that has warmed up, and holds the replications from this number on. */
  interface Window {
    void measure(int first, Engine engine, Streams streams, CopyTallies tallies);
  }

  /** So many consecutive cycles of one machine. */
  static ReplicationPlan literal(RunContext context, Settling settling, double cycles) {
    RunSettings settings = context.settings();
    double rate = settling.seen().rate();
    Optional<Starter> apart =
        settling.apart().filter(it -> settings.cycles().isEmpty() && settings.warmup().isEmpty());
    if (settings.warmup().isPresent()) {
      return new ReplicationPlan(apart, 1, settings.warmup().getAsDouble(), 0, cycles, rate);
    }
    // Where waits have no bound, only a warm-up that grows with the run shows their tail.
    double warmup =
        Math.max(
            settling.warmup(),
            Arbiters.mayStarve(context.system()) ? context.onTheClock(cycles / 4) : 0);
    return new ReplicationPlan(apart, 1, warmup, settling.stagger(), cycles, rate);
  }

  /**
   * About so many cycles, spread over as few copies as fill the steps: several short runs that have
   * each warmed up measure the same as one long run.
   */
  static ReplicationPlan cheapest(RunContext context, Settling settling, double cycles) {
    ReplicationPlan whole = literal(context, settling, cycles);
    if (Arbiters.mayStarve(context.system()) || context.settings().warmup().isPresent()) {
      return whole;
    }
    double wanted = (double) whole.machines(context) / mostAbreast(context, USUAL_ABREAST);
    int copies =
        Integer.highestOneBit(
            (int) Math.max(1, Math.min(wanted, cycles / (WARMUPS_A_COPY * whole.warmup))));
    double window = copies == 1 ? cycles : Math.floor(cycles / copies);
    return new ReplicationPlan(
        whole.apart, copies, whole.warmup, whole.stagger, window, whole.rate);
  }

  /** How this one of the replications that start apart does. */
  static Start startOf(int replication) {
    return APART.get(replication % APART.size());
  }

  /** The measured length of a replication, over all its copies. */
  double cycles() {
    return copies * window;
  }

  /** A set for about so many replications to this plan, of which none has run yet. */
  ReplicationSet replications(RunContext context, RunStage stage, int count) {
    return replications(
        context,
        stage,
        count,
        (first, engine, streams, tallies) ->
            context.measure(
                engine,
                window,
                rate,
                streams,
                tallies,
                keepsLoadControls(context.settings()),
                looksForDetail(context)));
  }

  /** The same, measured in another way. */
  ReplicationSet replications(RunContext context, RunStage stage, int count, Window measuring) {
    int abreast = abreast(context, count);
    return new ReplicationSet(
        context,
        stage,
        abreast,
        (first, streams, tallies) -> {
          List<Start> ofCopies =
              IntStream.range(0, copies * tallies.size())
                  .mapToObj(
                      copy ->
                          apart.isEmpty() ? Start.EMPTY : startOf(first + copy % tallies.size()))
                  .toList();
          try (Engine engine =
              context.blueprint().startPoweredOff(PowersOfTwo.atLeast(ofCopies.size()), streams)) {
            warmUp(context, engine, ofCopies, streams);
            measuring.measure(first, engine, streams, CopyTallies.inTurn(engine, tallies, copies));
          }
        });
  }

  /** Whether replications to this plan started apart, and still differ by their starts. */
  boolean showsTheStart(RunSummary summary) {
    return apart.isPresent() && Courses.startShowsIn(summary);
  }

  Measurement measurement(RunSummary summary, List<String> doubts) {
    return new Measurement(summary, warmup, window, doubts);
  }

  /** How many copies an engine runs best. */
  private int machines(RunContext context) {
    double thin = Math.min(context.mostCopies(), THIN_STEP / rate);
    double full = Math.min(context.cachedCopies(), FULL_STEP / rate);
    return Integer.highestOneBit((int) Math.max(1, Math.max(thin, full)));
  }

  /** How many of so many replications share an engine. */
  private int abreast(RunContext context, int count) {
    // Two engines at least, so that two cores have work. The number cannot depend on the cores, or
    // the result would.
    int most =
        Math.min(
            machines(context) / copies,
            mostAbreast(context, Math.min(MOST_ABREAST, (count + 1) / 2)));
    boolean mayGrow = context.settings().cycles().isEmpty() || count > ReplicationSet.MOST_TALLIES;
    return mayGrow ? Integer.highestOneBit(most) : most;
  }

  /** A network counts its bids over all its copies, so they must be one replication's. */
  private static int mostAbreast(RunContext context, int otherwise) {
    return context.plan().network().isPresent() ? 1 : otherwise;
  }

  /** The copies' windows coincide, so one with a shorter warm-up is powered on later. */
  private void warmUp(RunContext context, Engine engine, List<Start> ofCopies, Streams streams) {
    double[] warmups =
        DoubleStream.generate(() -> drawWarmup(context, streams)).limit(ofCopies.size()).toArray();
    double longest = Arrays.stream(warmups).max().orElseThrow();
    double[] times = Arrays.stream(warmups).map(own -> longest - own).toArray();
    apart
        .orElse(Starter.PLAIN)
        .powerOn(engine, ofCopies, times, longest, streams.of(Purpose.OBSERVATION));
  }

  /**
   * The queues are new after a warm-up at the latest, so a good histogram takes a look as often. A
   * small or idle system gets more, since its looks cost little beside its steps.
   */
  private double looksForDetail(RunContext context) {
    RunSettings settings = context.settings();
    double cheap = (context.plan().modules() + context.plan().requests()) / Math.min(1, rate);
    return settings.cycles().isEmpty() && new PrecisionGoal(settings).wantsDetail()
        ? window / Math.min(2 * cheap, Math.max(warmup, 1 / rate))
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
}
